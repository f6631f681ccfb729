// Generated from grammar/posix.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from "../src/syntax/build-posix.js";
import * as peg from "../src/base/peg.js";
import { input, options } from "../src/base/peg.js";

var peg$pattern0 = /[^]/;
var peg$pattern1 = /(?:[^$`\\]|\\[^]){1,4096}/y;
var peg$pattern2 = /[$\\]/;
var peg$pattern3 = /[\d@*#?$!\-]/;
var peg$pattern4 = /(?=(?:\$\(\(|\$\[))/y;
var peg$pattern5 = /[;)]/;
var peg$pattern6 = /(?:[ \t]|\\\n|\\(?![^])){1,4096}/y;
var peg$pattern7 = /[\\>\xa0-\ufeff]/;
var peg$pattern8 = /(?:;(?![;&])|&)/y;
var peg$pattern9 = /[^\r\n]*/y;
var peg$pattern10 = /[a-zA-Z_][\w]*/y;
var peg$pattern11 = /(?:[#!](?=[^}:]))?/y;
var peg$pattern12 = /(?:[\w]+|[@*#?$!\-])?/y;
var peg$pattern13 = /\/[/#%]?/y;
var peg$pattern14 = /(?:##|%%|[#%]|\^\^?|,,?)/y;
var peg$pattern15 = /(?::?[\-=?+]|[:@])?/y;
var peg$pattern16 = /\$?\(\(/y;
var peg$pattern17 = /[^]\(/y;
var peg$pattern18 = /(?:[^`\\]|\\[^]){1,4096}/y;
var peg$pattern19 = /(?:&&|\|\|)/y;
var peg$pattern20 = /\\\r\n?[ \t]*/y;
var peg$pattern21 = /(?:[\xa0\u2000-\u200a\u202f\u3000]|[\u200b\u200e\u200f\u2060\ufeff]){1,4096}/y;
var peg$pattern22 = /(?:[ \t]|[\xa0\u2000-\u200a\u202f\u3000]){1,4096}/y;
var peg$pattern23 = /[ \t]+/y;
var peg$pattern24 = /\n?/y;
var peg$pattern25 = /[\]}]/;
var peg$pattern26 = /[/}]/;
var peg$pattern27 = /(?:[^()$`"\]]+|[$\]])/y;
var peg$pattern28 = /\)?/y;
var peg$pattern29 = /[^ \t\r\n|&;()<>]/;
var peg$pattern30 = /(?:```|~~~)/y;
var peg$pattern31 = /\|(?!\|)&?/y;
var peg$pattern32 = /[^\n)]*/y;
var peg$pattern33 = /[^\n\\]/;
var peg$pattern34 = /[^\n]/;
var peg$pattern35 = /(?:[^'"$`\\/\]}]+|[^])/y;
var peg$pattern36 = /(?:[^"$`\\}]|\\[^]){1,4096}/y;
var peg$pattern37 = /[$`]/;
var peg$pattern38 = /\$?"/y;
var peg$pattern39 = /[ \t]/;
var peg$pattern40 = /[^'\\]+/y;
var peg$pattern41 = /[ \t]*-/y;
var peg$pattern42 = /(?:[^"$`\\]|\\[^]){1,4096}/y;
var peg$pattern43 = /(?=(?:while|until))/y;
var peg$pattern44 = /(?=(?:for|select))/y;
var peg$pattern45 = /(?!\]\](?![^ \t\r\n|&;()<>]))/y;
var peg$pattern46 = /[\d<>&]/;
var peg$pattern47 = /[\d]*/y;
var peg$pattern48 = /[^\]\n =]+/y;
var peg$pattern49 = /[dD][89abAB][\da-fA-F][\da-fA-F]/y;
var peg$pattern50 = /[dD][c-fC-F][\da-fA-F][\da-fA-F]/y;
var peg$pattern51 = /[abeEfnrtv\\'"?]/;
var peg$pattern52 = /[0-7]{1,3}/y;
var peg$pattern53 = /[\da-fA-F]*/y;
var peg$pattern54 = /\}?/y;
var peg$pattern55 = /[\da-fA-F]{1,2}/y;
var peg$pattern56 = /[\da-fA-F]{1,4}/y;
var peg$pattern57 = /[\da-fA-F]{1,8}/y;
var peg$pattern58 = /(?:\\[\\']?|[^'])/y;
var peg$pattern59 = /in(?![^ \t\r\n|&;()<>])/y;
var peg$pattern60 = /(?!esac(?![^ \t\r\n|&;()<>]))/y;
var peg$pattern61 = /[&|()<>]+/y;
var peg$pattern62 = /[a-zA-Z_][\w .:@\-]{0,60}>/y;
var peg$pattern63 = /(?:<<<|<<-?|<(?!\()[&>]?|>(?!\()[>&|]?|&>>?)/y;
var peg$pattern64 = /[ \t]*/y;
var peg$pattern65 = /--[a-z\d.\-]+/y;
var peg$pattern66 = /[\u2013\u2014\-][a-zA-Z]+/y;
var peg$pattern67 = /(?=(?:[ \t\r\n'"]|(?![^])))/y;
var peg$pattern68 = /['"]?https?:\/\//y;
var peg$pattern69 = /[ \t\n|&;()]/;
var peg$pattern70 = /&(?!(?:[ \t\r\n&|;)>]|(?![^])|curl[ \t]))/y;
var peg$pattern71 = /(?:;;&?|;&)/y;
var peg$pattern72 = /[ \t]*\([ \t]*\)/y;
var peg$pattern73 = /[\w:.\-]+/y;
var peg$pattern74 = /[^ \t\r\n|&;()<>'"\\$`\xa0\u2000-\u200f\u2018-\u201f\u202f\u2060\u3000\ufeff]+/y;
var peg$pattern75 = /(?=[<>]\()/y;
var peg$pattern76 = /[\u200b\u200e\u200f\u2060\ufeff]+/y;
var peg$pattern77 = /(?:\r|[\xa0\u2000-\u200a\u202f\u3000])/y;
var peg$pattern78 = /[^<>\\]/;
var peg$pattern79 = /[\u2018-\u201b]/;
var peg$pattern80 = /(?:(?!['\u2018-\u201b](?![^ \t\r\n|&;()<>]))[^]){1,4096}/y;
var peg$pattern81 = /['\u2018-\u201b]/;
var peg$pattern82 = /[\u201c-\u201f]/;
var peg$pattern83 = /(?!["\u201c-\u201f](?![^ \t\r\n|&;()<>]))/y;
var peg$pattern84 = /[\u2018-\u201f]/;
var peg$pattern85 = /(?:[^"$`\\\u201c-\u201f]|\\[^]){1,4096}/y;
var peg$pattern86 = /["\u201c-\u201f]/;

var peg$parseScript = (peg$0) =>
  peg$parseList() && ((peg$0 = peg.value), (!peg.sees(peg$pattern0) || peg$parseUnexpected()) && peg.ok(peg$0));

var peg$parseLine = (list) => peg$parseFirstLine() && ((list = peg.value), peg.skipTo() && peg.ok(list));

var peg$parseFirstLine = (peg$0, items, peg$2, peg$3, peg$4) => (
  (peg$0 = peg.pos),
  peg.repeat(peg$parseGap) &&
    ((peg$2 = peg.value),
    peg.repeat(
      (peg$0, peg$1) =>
        peg$parseAndOr() &&
        ((peg$0 = peg.value),
        peg.optional(peg.pos, peg$parseSeparator()) &&
          ((peg$1 = peg.value), peg.repeat(peg$parseGap) && peg.ok([peg$0, peg$1, peg.value]))),
    ) &&
      ((peg$3 = peg.value),
      peg.optional(peg.pos, peg$parseComment()) &&
        ((peg$4 = peg.value),
        (peg.attempt(peg.pos, peg$parseNewline()) || (!peg.sees(peg$pattern0) && peg.ok()) || peg$parseUnexpected()) &&
          peg.ok([peg$2, peg$3, peg$4, peg.value])))) &&
    ((items = peg.value), peg.ok(build.branch(peg.range(peg$0), "list", items)))
);

var peg$parseList = (peg$0, items, peg$2) => (
  (peg$0 = peg.pos),
  peg$parseEnter() &&
    peg$parseBreaks() &&
    ((peg$2 = peg.value),
    peg.repeat(
      (peg$0, peg$1) =>
        peg$parseAndOr() &&
        ((peg$0 = peg.value),
        peg$parseTerminator() && ((peg$1 = peg.value), peg$parseBreaks() && peg.ok([peg$0, peg$1, peg.value]))),
    ) && peg.ok([peg$2, peg.value])) &&
    ((items = peg.value), peg.ok(build.leave(options, build.branch(peg.range(peg$0), "list", items))))
);

var peg$parseTerminator = () =>
  peg$parseSeparator() ||
  (peg.peek(
    peg.pos,
    peg.attempt(peg.pos, peg$parseComment()) ||
      peg.attempt(peg.pos, peg$parseLineBreak()) ||
      peg.oneOf(peg$pattern5) ||
      peg.attempt(peg.pos, peg$parseCloser()) ||
      !peg.sees(peg$pattern0),
  ) &&
    peg.ok()) ||
  peg$parseUnexpected();

var peg$parseSeparator = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern8) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseAndOr = (peg$0) =>
  peg$parsePipeline() &&
  ((peg$0 = peg.value),
  peg.repeat(
    (peg$0, peg$1) =>
      peg$parseAndOrOperator() &&
      ((peg$0 = peg.value),
      peg$parseBreaks() &&
        ((peg$1 = peg.value),
        (peg.attempt(peg.pos, peg$parsePipeline()) || peg$parseUnexpected()) && peg.ok([peg$0, peg$1, peg.value]))),
  ) && peg.ok([peg$0, peg.value]));

var peg$parseAndOrOperator = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern19) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parsePipeline = (items, peg$1, peg$2) =>
  peg.repeat(
    (peg$0) =>
      peg.peek(peg.pos, peg.char("!")) &&
      peg$parseKeyword() &&
      ((peg$0 = peg.value), peg.repeat(peg$parseGap) && peg.ok([undefined, peg$0, peg.value])),
  ) &&
  ((peg$1 = peg.value),
  peg$parseCommand() &&
    ((peg$2 = peg.value),
    peg.repeat(
      (peg$0, peg$1) =>
        peg$parsePipe() &&
        ((peg$0 = peg.value),
        peg$parseBreaks() &&
          ((peg$1 = peg.value),
          (peg.attempt(peg.pos, peg$parseCommand()) || peg$parseUnexpected()) && peg.ok([peg$0, peg$1, peg.value]))),
    ) && peg.ok([peg$1, peg$2, peg.value]))) &&
  ((items = peg.value), peg.ok(build.pipeline(items)));

var peg$parsePipe = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern31) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseCommand = () =>
  !peg.peek(peg.pos, peg.attempt(peg.pos, peg$parseCloser()) || (peg$parseRepairing() && peg.skip(peg$pattern30))) &&
  (peg.attempt(peg.pos, peg$parseCompoundCommand()) || peg$parseSimpleCommand());

var peg$parseSimpleCommand = (prefix, items) =>
  (peg.repeat(
    (peg$0) =>
      (peg.attempt(peg.pos, peg$parseAssignment()) || peg$parseRedirect()) &&
      ((peg$0 = peg.value), peg.repeat(peg$parseGap) && peg.ok([peg$0, peg.value])),
    1,
  ) &&
    ((prefix = peg.value),
    peg.optional(peg.pos, peg$parseWords()) &&
      ((items = peg.value), peg.ok(build.trimmed("command", build.flatten([prefix, items])))))) ||
  (peg$parseWords() && ((items = peg.value), peg.ok(build.trimmed("command", items))));

var peg$parseWords = (start) =>
  (peg.peek(peg.pos, peg$parseDeclaration()) &&
    peg.repeat(
      () =>
        peg.attempt(peg.pos, peg$parseGap()) ||
        peg.attempt(peg.pos, peg$parseAssignment()) ||
        peg.attempt(peg.pos, peg$parseRedirect()) ||
        peg$parseWord(),
      1,
    )) ||
  (peg$parseHere() &&
    ((start = peg.value),
    !peg.peek(peg.pos, peg.attempt(peg.pos, peg$parseLineBreak()) || peg.char("#")) &&
      peg.repeat(
        (peg$0, next) =>
          peg.attempt(peg.pos, peg$parseGap()) ||
          peg.attempt(peg.pos, peg$parseRedirect()) ||
          peg$parseWord() ||
          (peg$parseRejoin() &&
            ((peg$0 = peg.value),
            peg.peek(
              peg.pos,
              peg$parseOptionOrUrl() && ((next = peg.value), build.continues(options, input, start, peg.pos, next)),
            ) && peg.ok(peg$0))),
        1,
      )));

var peg$parseDeclaration = (peg$0) =>
  (peg.literal("export") ||
    peg.literal("local") ||
    peg.literal("declare") ||
    peg.literal("typeset") ||
    peg.literal("readonly")) &&
  ((peg$0 = peg.value), peg$parseBlank() && peg.ok([peg$0, peg.value]));

var peg$parseAssignment = (peg$0, name, index, peg$3, appends, value) => (
  (peg$0 = peg.pos),
  peg$parseName() &&
    ((name = peg.value),
    peg.optional(
      peg.pos,
      peg.char("[") &&
        peg.capture(peg.pos, peg.skip(peg$pattern48)) &&
        ((peg$3 = peg.value), peg.char("]") && peg.ok(peg$3)),
    ) &&
      ((index = peg.value),
      peg.optional(peg.pos, peg.char("+")) &&
        ((appends = peg.value),
        peg.char("=") &&
          (peg.attempt(peg.pos, peg$parseArrayValue()) || peg$parseWord() || peg$parseEmptyWord()) &&
          ((value = peg.value),
          peg.ok(build.assignment(peg.range(peg$0), input, name, value, appends !== null, index ?? undefined))))))
);

var peg$parseArrayValue = (peg$0, items, peg$2, peg$3) => (
  (peg$0 = peg.pos),
  peg$parseOpenParen() &&
    ((peg$2 = peg.value),
    peg.repeat(
      () =>
        peg.attempt(peg.pos, peg$parseGap()) ||
        peg.attempt(peg.pos, peg$parseComment()) ||
        peg.attempt(peg.pos, peg$parseNewline()) ||
        peg$parseWord(),
    ) && ((peg$3 = peg.value), peg$parseCloseParen() && peg.ok([peg$2, peg$3, peg.value]))) &&
    ((items = peg.value), peg.ok(build.branch(peg.range(peg$0), "array", items)))
);

var peg$parseRedirect = (peg$0, descriptor, operator, space, target) => (
  (peg$0 = peg.pos),
  peg.sees(peg$pattern46) &&
    !peg.peek(peg.pos, peg$parseAnglePlaceholder()) &&
    peg.capture(peg.pos, peg.skip(peg$pattern47)) &&
    ((descriptor = peg.value),
    peg$parseRedirectOperator() &&
      ((operator = peg.value),
      peg.capture(peg.pos, peg.repeat(peg$parseGap)) &&
        ((space = peg.value),
        (peg$parseWord() || peg$parseUnexpected()) &&
          ((target = peg.value),
          peg.ok(
            build.awaitDocument(options, build.redirect(peg.range(peg$0), descriptor, operator, space, target)),
          )))))
);

var peg$parseRedirectOperator = () => peg.capture(peg.pos, peg.skip(peg$pattern63));

var peg$parseCompoundCommand = (body, redirects, after) =>
  peg$parseCompoundBody() &&
  ((body = peg.value),
  peg.repeat(
    (peg$0) => peg.repeat(peg$parseGap) && ((peg$0 = peg.value), peg$parseRedirect() && peg.ok([peg$0, peg.value])),
  ) &&
    ((redirects = peg.value),
    peg.repeat(peg$parseGap) && ((after = peg.value), peg.ok(build.redirected(body, redirects, after)))));

var peg$parseCompoundBody = (
  peg$0,
  items,
  peg$2,
  peg$3,
  peg$4,
  peg$5,
  peg$6,
  peg$7,
  peg$8,
  peg$9,
  peg$10,
  peg$11,
  peg$12,
  peg$13,
  peg$14,
  peg$15,
  peg$16,
  peg$17,
  peg$18,
  peg$19,
  peg$20,
  peg$21,
  peg$22,
  peg$23,
  peg$24,
  peg$25,
  peg$26,
  peg$27,
  peg$28,
  peg$29,
  peg$30,
  peg$31,
  peg$32,
  item,
  peg$34,
  peg$35,
  peg$36,
  peg$37,
  peg$38,
  peg$39,
  peg$40,
) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.peek(peg.pos, peg.literal("if")) &&
      peg$parseKeyword() &&
      ((peg$2 = peg.value),
      peg$parseBody() &&
        ((peg$3 = peg.value),
        peg$parseThen() &&
          ((peg$4 = peg.value),
          peg$parseBody() &&
            ((peg$5 = peg.value),
            peg.repeat(
              (peg$0, peg$1, peg$2) =>
                peg.peek(peg.pos, peg.literal("elif")) &&
                peg$parseKeyword() &&
                ((peg$0 = peg.value),
                peg$parseBody() &&
                  ((peg$1 = peg.value),
                  peg$parseThen() &&
                    ((peg$2 = peg.value), peg$parseBody() && peg.ok([undefined, peg$0, peg$1, peg$2, peg.value])))),
            ) &&
              ((peg$6 = peg.value),
              peg.optional(
                peg.pos,
                peg.peek(peg.pos, peg.literal("else")) &&
                  peg$parseKeyword() &&
                  ((peg$8 = peg.value), peg$parseBody() && peg.ok([undefined, peg$8, peg.value])),
              ) &&
                ((peg$7 = peg.value),
                (peg.attempt(peg.pos, peg.peek(peg.pos, peg.literal("fi")) && peg$parseKeyword()) ||
                  peg$parseUnexpected()) &&
                  peg.ok([undefined, peg$2, peg$3, peg$4, peg$5, peg$6, peg$7, peg.value]))))))) &&
      ((items = peg.value), peg.ok(build.branch(peg.range(peg$0), "if", items)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$9 = peg.pos),
    peg.skip(peg$pattern43) &&
      peg$parseKeyword() &&
      ((peg$10 = peg.value),
      peg$parseBody() &&
        ((peg$11 = peg.value), peg$parseDoBlock() && peg.ok([undefined, peg$10, peg$11, peg.value]))) &&
      ((items = peg.value), peg.ok(build.branch(peg.range(peg$9), "while", items)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$12 = peg.pos),
    peg.skip(peg$pattern44) &&
      peg$parseKeyword() &&
      ((peg$13 = peg.value),
      peg.repeat(peg$parseGap) &&
        ((peg$14 = peg.value),
        peg$parseLoopHead() &&
          ((peg$15 = peg.value),
          peg.optional(peg.pos, peg$parseSeparator()) &&
            ((peg$16 = peg.value),
            peg$parseBreaks() &&
              ((peg$17 = peg.value),
              peg$parseDoBlock() && peg.ok([undefined, peg$13, peg$14, peg$15, peg$16, peg$17, peg.value])))))) &&
      ((items = peg.value), peg.ok(build.branch(peg.range(peg$12), "for", items)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$18 = peg.pos),
    peg.peek(peg.pos, peg.literal("case")) &&
      peg$parseKeyword() &&
      ((peg$19 = peg.value),
      peg.repeat(peg$parseGap) &&
        ((peg$20 = peg.value),
        (peg$parseWord() || peg$parseUnexpected()) &&
          ((peg$21 = peg.value),
          peg$parseBreaks() &&
            ((peg$22 = peg.value),
            (peg.attempt(peg.pos, peg$parseIn()) || peg$parseUnexpected()) &&
              ((peg$23 = peg.value),
              peg$parseBreaks() &&
                ((peg$24 = peg.value),
                peg.repeat(peg$parseClause) &&
                  ((peg$25 = peg.value),
                  (peg.attempt(peg.pos, peg.peek(peg.pos, peg.literal("esac")) && peg$parseKeyword()) ||
                    peg$parseUnexpected()) &&
                    peg.ok([undefined, peg$19, peg$20, peg$21, peg$22, peg$23, peg$24, peg$25, peg.value])))))))) &&
      ((items = peg.value), peg.ok(build.branch(peg.range(peg$18), "case", items)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$26 = peg.pos),
    peg.peek(peg.pos, peg.char("{")) &&
      peg$parseKeyword() &&
      ((peg$27 = peg.value),
      peg$parseBody() &&
        ((peg$28 = peg.value),
        (peg.attempt(peg.pos, peg.peek(peg.pos, peg.char("}")) && peg$parseKeyword()) || peg$parseUnexpected()) &&
          peg.ok([undefined, peg$27, peg$28, peg.value]))) &&
      ((items = peg.value), peg.ok(build.branch(peg.range(peg$26), "group", items)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$29 = peg.pos),
    peg.peek(peg.pos, peg.literal("[[")) &&
      peg$parseKeyword() &&
      ((peg$30 = peg.value),
      peg.repeat(
        () =>
          peg.attempt(peg.pos, peg$parseGap()) ||
          peg.attempt(peg.pos, peg$parseNewline()) ||
          (peg.skip(peg$pattern45) && peg$parseWord()) ||
          peg$parseTestOperator(),
      ) &&
        ((peg$31 = peg.value),
        (peg.attempt(peg.pos, peg.peek(peg.pos, peg.literal("]]")) && peg$parseKeyword()) || peg$parseUnexpected()) &&
          peg.ok([undefined, peg$30, peg$31, peg.value]))) &&
      ((items = peg.value), peg.ok(build.branch(peg.range(peg$29), "test", items)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$32 = peg.pos),
    peg.peek(peg.pos, peg.literal("((")) &&
      peg$parseArithmetic() &&
      ((item = peg.value), peg.ok(build.branch(peg.range(peg$32), "calculation", item)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$34 = peg.pos),
    peg$parseOpenParen() &&
      ((peg$35 = peg.value),
      peg$parseBody() && ((peg$36 = peg.value), peg$parseCloseParen() && peg.ok([peg$35, peg$36, peg.value]))) &&
      ((items = peg.value), peg.ok(build.branch(peg.range(peg$34), "subshell", items)))),
  ) ||
  ((peg$37 = peg.pos),
  peg$parseFunctionHead() &&
    ((peg$38 = peg.value),
    peg$parseBreaks() &&
      ((peg$39 = peg.value),
      peg$parseEnter() &&
        ((peg$40 = peg.value),
        (peg.attempt(peg.pos, peg$parseCompoundBody()) || peg$parseUnexpected()) &&
          peg.ok([peg$38, peg$39, peg$40, peg.value])))) &&
    ((items = peg.value), peg.ok(build.leave(options, build.branch(peg.range(peg$37), "function", items)))));

var peg$parseBody = (list) =>
  peg$parseList() && ((list = peg.value), (build.hasCommand(list) || peg$parseUnexpected()) && peg.ok(list));

var peg$parseThen = () =>
  peg.attempt(peg.pos, peg.peek(peg.pos, peg.literal("then")) && peg$parseKeyword()) || peg$parseUnexpected();

var peg$parseDoBlock = (peg$0, peg$1) =>
  (peg.attempt(peg.pos, peg.peek(peg.pos, peg.literal("do")) && peg$parseKeyword()) || peg$parseUnexpected()) &&
  ((peg$0 = peg.value),
  peg$parseBody() &&
    ((peg$1 = peg.value),
    (peg.attempt(peg.pos, peg.peek(peg.pos, peg.literal("done")) && peg$parseKeyword()) || peg$parseUnexpected()) &&
      peg.ok([peg$0, peg$1, peg.value])));

var peg$parseLoopHead = (peg$0, peg$1, peg$2, peg$3) =>
  peg.attempt(
    peg.pos,
    peg.peek(peg.pos, peg.literal("((")) &&
      peg$parseArithmetic() &&
      ((peg$0 = peg.value), peg.repeat(peg$parseGap) && peg.ok([undefined, peg$0, peg.value])),
  ) ||
  ((peg$parseWord() || peg$parseUnexpected()) &&
    ((peg$1 = peg.value),
    peg$parseBreaks() &&
      ((peg$2 = peg.value),
      peg.optional(
        peg.pos,
        peg$parseIn() &&
          ((peg$3 = peg.value),
          peg.repeat(() => peg.attempt(peg.pos, peg$parseGap()) || peg$parseWord()) && peg.ok([peg$3, peg.value])),
      ) && peg.ok([peg$1, peg$2, peg.value]))));

var peg$parseIn = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern59) && peg.ok(build.token(peg.range(peg$0), "keyword", "in"))
);

var peg$parseClause = (peg$0, items, peg$2, peg$3, peg$4, peg$5, peg$6, peg$7, peg$8, peg$9) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern60) &&
    peg.optional(peg.pos, peg$parseOpenParen()) &&
    ((peg$2 = peg.value),
    peg.repeat(peg$parseGap) &&
      ((peg$3 = peg.value),
      peg$parseWord() &&
        ((peg$4 = peg.value),
        peg.repeat(peg$parseGap) &&
          ((peg$5 = peg.value),
          peg.repeat(
            (peg$0, peg$1, peg$2) =>
              peg$parsePipe() &&
              ((peg$0 = peg.value),
              peg.repeat(peg$parseGap) &&
                ((peg$1 = peg.value),
                peg$parseWord() &&
                  ((peg$2 = peg.value), peg.repeat(peg$parseGap) && peg.ok([peg$0, peg$1, peg$2, peg.value])))),
          ) &&
            ((peg$6 = peg.value),
            peg$parseCloseParen() &&
              ((peg$7 = peg.value),
              peg$parseList() &&
                ((peg$8 = peg.value),
                peg.optional(peg.pos, peg$parseClauseEnd()) &&
                  ((peg$9 = peg.value),
                  peg$parseBreaks() &&
                    peg.ok([peg$2, peg$3, peg$4, peg$5, peg$6, peg$7, peg$8, peg$9, peg.value]))))))))) &&
    ((items = peg.value), peg.ok(build.branch(peg.range(peg$0), "clause", items)))
);

var peg$parseClauseEnd = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern71) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseFunctionHead = (peg$0, peg$1, peg$2, peg$3) =>
  peg.attempt(
    peg.pos,
    peg.peek(peg.pos, peg.literal("function")) &&
      peg$parseKeyword() &&
      ((peg$0 = peg.value),
      peg.repeat(peg$parseGap) &&
        ((peg$1 = peg.value),
        (peg$parseWord() || peg$parseUnexpected()) &&
          ((peg$2 = peg.value),
          peg.optional(peg.pos, peg$parseParentheses()) && peg.ok([undefined, peg$0, peg$1, peg$2, peg.value])))),
  ) ||
  (peg$parseFunctionName() && ((peg$3 = peg.value), peg$parseParentheses() && peg.ok([peg$3, peg.value])));

var peg$parseFunctionName = (peg$0, name, peg$2) => (
  (peg$0 = peg.pos),
  ((peg$2 = peg.pos), peg.skip(peg$pattern73) && peg.ok(build.text(peg.range(peg$2), "none", peg.text(peg$2)))) &&
    ((name = peg.value), peg.ok(build.word(peg.range(peg$0), [name])))
);

var peg$parseParentheses = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern72) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseTestOperator = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern61) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseOpenParen = (peg$0) => (
  (peg$0 = peg.pos),
  peg.char("(") && peg.ok(build.token(peg.range(peg$0), "operator", "("))
);

var peg$parseCloseParen = (peg$0) =>
  ((peg$0 = peg.pos), peg.char(")") && peg.ok(build.token(peg.range(peg$0), "operator", ")"))) || peg$parseUnexpected();

var peg$parseKeyword = (peg$0) => (
  (peg$0 = peg.pos),
  (peg.literal("if") ||
    peg.literal("while") ||
    peg.literal("until") ||
    peg.literal("for") ||
    peg.literal("select") ||
    peg.literal("case") ||
    peg.literal("function") ||
    peg.char("{") ||
    peg.literal("[[") ||
    peg.literal("]]") ||
    peg.char("!") ||
    peg$parseCloser()) &&
    !peg.sees(peg$pattern29) &&
    peg.ok(build.token(peg.range(peg$0), "keyword", peg.text(peg$0)))
);

var peg$parseCloser = (peg$0) =>
  (peg.literal("then") ||
    peg.literal("elif") ||
    peg.literal("else") ||
    peg.literal("fi") ||
    peg.literal("done") ||
    peg.literal("do") ||
    peg.literal("esac") ||
    peg.char("}")) &&
  ((peg$0 = peg.value), peg$parseBoundary() && peg.ok([peg$0, peg.value]));

var peg$parseNewline = (peg$0) =>
  peg$parseLineBreakToken() &&
  ((peg$0 = peg.value),
  peg.attempt(
    peg.pos,
    peg.repeat(() => options.awaited.length > 0 && peg$parseHereDocument(), 0, 16),
  ) && peg.ok([peg$0, peg.value]));

var peg$parseHereDocument = (start, body, close) =>
  peg$parseHere() &&
  ((start = peg.value),
  peg.capture(
    peg.pos,
    peg.repeat(
      () =>
        !peg.peek(peg.pos, peg$parseDelimiter()) &&
        ((peg$parseHereLine() && peg.skip(peg$pattern24)) || peg.char("\n")),
    ),
  ) &&
    ((body = peg.value),
    peg.capture(peg.pos, peg.optional(peg.pos, peg$parseDelimiter() && peg.skip(peg$pattern24))) &&
      ((close = peg.value), peg.ok(build.hereDocument(options, input, start, body, close)))));

var peg$parseHereLine = () =>
  (build.documentExpands(options) &&
    peg.repeat(
      (peg$0) =>
        peg.oneOf(peg$pattern33) ||
        (peg.char("\\") && ((peg$0 = peg.value), peg.oneOf(peg$pattern0) && peg.ok([peg$0, peg.value]))),
      1,
    ) &&
    peg.ok([undefined, peg.value])) ||
  peg.repeat(() => peg.oneOf(peg$pattern34), 1);

var peg$parseDelimiter = (line) =>
  peg.capture(peg.pos, peg.skip(peg$pattern32)) &&
  ((line = peg.value), build.isDelimiter(options, line, input[peg.pos]) && peg.ok([line, undefined]));

var peg$parseHereText = () =>
  peg.repeat(
    (peg$0, peg$1) =>
      peg$parseExpansion() ||
      ((peg$0 = peg.pos),
      peg.advanced(peg.pos, peg.skipAll(peg$pattern1)) && peg.ok(build.hereText(options, input, peg.range(peg$0)))) ||
      ((peg$1 = peg.pos), peg.oneOf(peg$pattern2) && peg.ok(build.text(peg.range(peg$1), "inner", peg.text(peg$1)))),
  );

var peg$parseWord = (peg$0, parts, rest) => (
  (peg$0 = peg.pos),
  !peg.peek(peg.pos, peg.char("#")) &&
    peg.repeat(peg$parsePart, 1) &&
    ((parts = peg.value),
    peg.optional(
      peg.pos,
      build.holdsQuery(options, input, peg.pos, parts) &&
        peg.repeat(
          (peg$0) =>
            peg$parseAmpersand() && ((peg$0 = peg.value), peg.repeat(peg$parsePart) && peg.ok([peg$0, peg.value])),
          1,
        ),
    ) && ((rest = peg.value), peg.ok(build.word(peg.range(peg$0), rest ? build.flatten(rest, parts) : parts))))
);

var peg$parseEmptyWord = (peg$0) => ((peg$0 = peg.pos), peg.ok(build.word(peg.range(peg$0), [])));

var peg$parsePart = () =>
  !peg.sees(peg$pattern69) &&
  (peg.attempt(peg.pos, peg$parseSingleQuoted()) ||
    peg$parseBare() ||
    peg.attempt(peg.pos, peg$parseDoubleQuoted()) ||
    peg$parseDollarQuoted() ||
    peg$parseExpansion() ||
    peg.attempt(peg.pos, peg$parseEscape()) ||
    peg.attempt(peg.pos, peg$parseProcessSubstitution()) ||
    peg.attempt(peg.pos, peg$parseRepairedPart()) ||
    peg$parseOtherCharacter());

var peg$parseBare = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern74) && peg.ok(build.text(peg.range(peg$0), "none", peg.text(peg$0)))
);

var peg$parseOtherCharacter = (peg$0) => (
  (peg$0 = peg.pos),
  !peg.peek(peg.pos, peg$parseRepairing() && peg.skip(peg$pattern77)) &&
    peg.oneOf(peg$pattern78) &&
    peg.ok(build.text(peg.range(peg$0), "none", peg.text(peg$0)))
);

var peg$parseEscape = (peg$0, char) => (
  (peg$0 = peg.pos),
  !peg.peek(
    peg.pos,
    peg$parseRepairing() &&
      peg.char("\\") &&
      (peg.attempt(peg.pos, peg.skip(peg$pattern23) && peg$parseLineBreak() && peg.skip(peg$pattern41)) ||
        peg.char("\r")),
  ) &&
    peg.char("\\") &&
    peg.oneOf(peg$pattern0) &&
    ((char = peg.value), peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), char === "\n" ? "" : char)))
);

var peg$parseSingleQuoted = (peg$0, value, close) => (
  (peg$0 = peg.pos),
  peg.char("'") &&
    peg.capture(peg.pos, peg.skipTo("'")) &&
    ((value = peg.value),
    peg.optional(peg.pos, peg.char("'")) &&
      ((close = peg.value),
      peg.ok(close ? build.text(peg.range(peg$0), "single", peg.text(peg$0), value) : build.unclosed(peg$0, "'"))))
);

var peg$parseDoubleQuoted = (peg$0, open, parts, close) => (
  (peg$0 = peg.pos),
  peg.capture(peg.pos, peg.skip(peg$pattern38)) &&
    ((open = peg.value),
    peg.repeat(peg$parseInnerPart) &&
      ((parts = peg.value),
      peg.optional(peg.pos, peg.char('"')) &&
        ((close = peg.value),
        peg.ok(close ? build.quoted(peg.range(peg$0), open, parts, close) : build.unclosed(peg$0, open, '"')))))
);

var peg$parseInnerPart = (peg$0) =>
  ((peg$0 = peg.pos),
  peg.advanced(peg.pos, peg.skipAll(peg$pattern42)) && peg.ok(build.innerText(peg.range(peg$0), peg.text(peg$0)))) ||
  peg$parseInnerExpansion();

var peg$parseInnerExpansion = (peg$0, peg$1) =>
  peg.sees(peg$pattern37) &&
  ++options.quoted &&
  (peg$parseExpansion() || ((peg$1 = peg.pos), peg.char("$") && peg.ok(build.text(peg.range(peg$1), "inner", "$")))) &&
  ((peg$0 = peg.value), options.quoted-- && peg.ok(peg$0));

var peg$parseDollarQuoted = (peg$0, pieces, close) => (
  (peg$0 = peg.pos),
  peg.literal("$'") &&
    peg.repeat(
      () =>
        peg.attempt(peg.pos, peg$parseSurrogatePair()) ||
        peg.capture(peg.pos, peg.skip(peg$pattern40)) ||
        peg$parseAnsiEscape(),
    ) &&
    ((pieces = peg.value),
    peg.optional(peg.pos, peg.char("'")) &&
      ((close = peg.value),
      peg.ok(close ? build.ansiText(peg.range(peg$0), peg.text(peg$0), pieces) : build.unclosed(peg$0, "$'", "'"))))
);

var peg$parseAnsiEscape = (letter, digits, char) =>
  peg.char("\\") &&
  ((peg.oneOf(peg$pattern51) && ((letter = peg.value), peg.ok(build.letterEscape(letter)))) ||
    peg.attempt(
      peg.pos,
      peg.capture(peg.pos, peg.skip(peg$pattern52)) && ((digits = peg.value), peg.ok(build.byteEscape(digits, 8))),
    ) ||
    peg.attempt(
      peg.pos,
      peg.literal("x{") &&
        peg.capture(peg.pos, peg.skip(peg$pattern53)) &&
        ((digits = peg.value), peg.skip(peg$pattern54) && peg.ok(build.byteEscape("0" + digits.slice(-2), 16))),
    ) ||
    peg.attempt(
      peg.pos,
      peg.char("x") &&
        peg.capture(peg.pos, peg.skip(peg$pattern55)) &&
        ((digits = peg.value), peg.ok(build.byteEscape(digits, 16))),
    ) ||
    peg.attempt(
      peg.pos,
      (peg.attempt(peg.pos, peg.char("u") && peg.capture(peg.pos, peg.skip(peg$pattern56))) ||
        (peg.char("U") && peg.capture(peg.pos, peg.skip(peg$pattern57)))) &&
        ((digits = peg.value), peg.ok(build.unicodeEscape(digits))),
    ) ||
    peg.attempt(
      peg.pos,
      peg.char("c") &&
        peg.capture(peg.pos, peg.skip(peg$pattern58)) &&
        ((char = peg.value), peg.ok(build.controlEscape(char))),
    ) ||
    (peg.oneOf(peg$pattern0) && ((char = peg.value), peg.ok("\\" + char))));

var peg$parseExpansion = (peg$0, name) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.char("$") &&
      (peg$parseName() || peg.oneOf(peg$pattern3)) &&
      ((name = peg.value), peg.ok(build.variable(peg.range(peg$0), peg.text(peg$0), name)))),
  ) ||
  peg.attempt(peg.pos, peg$parseParameter()) ||
  peg.attempt(peg.pos, peg.skip(peg$pattern4) && peg$parseArithmetic()) ||
  peg.attempt(peg.pos, peg.peek(peg.pos, peg.literal("$(")) && peg$parseSubstitution()) ||
  peg$parseBackquoted();

var peg$parseParameter = (peg$0, prefix, name, index, peg$4, tail, operator, operand, replacement, close) => (
  (peg$0 = peg.pos),
  peg.literal("${") &&
    peg$parseEnter() &&
    peg.capture(peg.pos, peg.skip(peg$pattern11)) &&
    ((prefix = peg.value),
    peg.capture(peg.pos, peg.skip(peg$pattern12)) &&
      ((name = peg.value),
      peg.optional(
        peg.pos,
        peg.char("[") && peg$parseIndex() && ((peg$4 = peg.value), peg.char("]") && peg.ok(peg$4)),
      ) &&
        ((index = peg.value),
        (peg.attempt(
          peg.pos,
          peg.capture(peg.pos, peg.skip(peg$pattern13)) &&
            ((operator = peg.value),
            peg$parsePattern() &&
              ((operand = peg.value),
              peg.optional(peg.pos, peg.char("/") && peg$parseOperand()) &&
                ((replacement = peg.value), peg.ok({ operator, operand, replacement })))),
        ) ||
          peg.attempt(
            peg.pos,
            peg.capture(peg.pos, peg.skip(peg$pattern14)) &&
              ((operator = peg.value), peg$parseOperand() && ((operand = peg.value), peg.ok({ operator, operand }))),
          ) ||
          (peg.capture(peg.pos, peg.skip(peg$pattern15)) &&
            ((operator = peg.value), peg$parseFallback() && ((operand = peg.value), peg.ok({ operator, operand }))))) &&
          ((tail = peg.value),
          peg.optional(peg.pos, peg.char("}")) &&
            ((close = peg.value),
            peg.ok(
              close
                ? build.leave(options, build.parameter(peg.range(peg$0), prefix, name, index, tail))
                : build.unclosed(peg$0, "${", "}"),
            ))))))
);

var peg$parseIndex = (peg$0, parts) => (
  (peg$0 = peg.pos),
  peg.repeat(() => !peg.sees(peg$pattern25) && peg$parseOperandPart()) &&
    ((parts = peg.value), peg.ok(build.word(peg.range(peg$0), parts)))
);

var peg$parsePattern = (peg$0, parts) => (
  (peg$0 = peg.pos),
  peg.repeat(() => !peg.sees(peg$pattern26) && peg$parseOperandPart()) &&
    ((parts = peg.value), peg.ok(build.word(peg.range(peg$0), parts)))
);

var peg$parseOperand = (peg$0, parts) => (
  (peg$0 = peg.pos),
  peg.repeat(() => !peg.peek(peg.pos, peg.char("}")) && peg$parseOperandPart()) &&
    ((parts = peg.value), peg.ok(build.word(peg.range(peg$0), parts)))
);

var peg$parseFallback = (peg$0, parts) =>
  ((peg$0 = peg.pos),
  options.quoted > 0 &&
    peg.repeat(
      () => peg$parseQuotedFallbackText() || peg.attempt(peg.pos, peg$parseInnerExpansion()) || peg$parseDoubleQuoted(),
    ) &&
    ((parts = peg.value), peg.ok(build.word(peg.range(peg$0), parts)))) || peg$parseOperand();

var peg$parseQuotedFallbackText = (peg$0) => (
  (peg$0 = peg.pos),
  peg.advanced(peg.pos, peg.skipAll(peg$pattern36)) && peg.ok(build.innerText(peg.range(peg$0), peg.text(peg$0), true))
);

var peg$parseOperandPart = (peg$0) =>
  peg.attempt(peg.pos, peg$parseSingleQuoted()) ||
  peg.attempt(peg.pos, peg$parseDoubleQuoted()) ||
  peg$parseDollarQuoted() ||
  peg$parseExpansion() ||
  peg.attempt(peg.pos, peg$parseEscape()) ||
  ((peg$0 = peg.pos), peg.skip(peg$pattern35) && peg.ok(build.text(peg.range(peg$0), "none", peg.text(peg$0))));

var peg$parseArithmetic = (peg$0, open, parts, close, peg$4) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    build.mayBeArithmetic(options, peg.pos) &&
      peg.capture(peg.pos, peg.skip(peg$pattern16)) &&
      ((open = peg.value),
      peg$parseEnter() &&
        peg.repeat(peg$parseArithmeticPart) &&
        ((parts = peg.value),
        peg.optional(peg.pos, peg.literal("))")) &&
          ((close = peg.value),
          build.leave(options, close !== null) &&
            peg.ok(build.arithmetic(options, peg.range(peg$0), open, parts, close)))))),
  ) ||
  ((peg$4 = peg.pos),
  peg.literal("$[") &&
    peg$parseEnter() &&
    peg.repeat(() => !peg.peek(peg.pos, peg.char("]")) && peg$parseArithmeticPart()) &&
    ((parts = peg.value),
    peg.optional(peg.pos, peg.char("]")) &&
      ((close = peg.value),
      peg.ok(
        close
          ? build.leave(options, build.arithmetic(options, peg.range(peg$4), "$[", parts, close))
          : build.unclosed(peg$4, "$[", "]"),
      ))));

var peg$parseArithmeticPart = (peg$0, peg$1, parts, close) =>
  peg.attempt(peg.pos, peg$parseDoubleQuoted()) ||
  peg$parseExpansion() ||
  ((peg$0 = peg.pos), peg.skip(peg$pattern27) && peg.ok(build.text(peg.range(peg$0), "inner", peg.text(peg$0)))) ||
  ((peg$1 = peg.pos),
  peg.char("(") &&
    peg$parseEnter() &&
    peg.repeat(peg$parseArithmeticPart) &&
    ((parts = peg.value),
    peg.capture(peg.pos, peg.skip(peg$pattern28)) &&
      ((close = peg.value), peg.ok(build.leave(options, build.quoted(peg.range(peg$1), "(", parts, close))))));

var peg$parseProcessSubstitution = () => peg.skip(peg$pattern75) && peg$parseSubstitution();

var peg$parseSubstitution = (peg$0, open, outer, body, close) => (
  (peg$0 = peg.pos),
  peg.capture(peg.pos, peg.skip(peg$pattern17)) &&
    ((open = peg.value),
    peg.ok(build.suspend(options)) &&
      ((outer = peg.value),
      peg$parseList() &&
        ((body = peg.value),
        (peg.char(")") || (!peg.sees(peg$pattern0) && peg.ok()) || peg$parseUnexpected()) &&
          ((close = peg.value),
          peg.ok(
            close
              ? build.resume(options, outer, build.substitution(peg.range(peg$0), open, body, close))
              : build.unclosed(peg$0, open, ")"),
          )))))
);

var peg$parseBackquoted = (peg$0, close) => (
  (peg$0 = peg.pos),
  peg.char("`") &&
    peg.skipAll(peg$pattern18) &&
    peg.optional(peg.pos, peg.char("`")) &&
    ((close = peg.value),
    peg.ok(close ? build.backquoted(options, input, peg.range(peg$0)) : build.unclosed(peg$0, "`")))
);

var peg$parseRepairedPart = (peg$0) =>
  peg.attempt(peg.pos, peg$parseAnglePlaceholder()) ||
  (peg$parseRepairing() &&
    (peg$parseTypographicQuoted() ||
      ((peg$0 = peg.pos),
      peg.skip(peg$pattern76) &&
        peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), "", "invisible-character")))));

var peg$parseAnglePlaceholder = (peg$0) => (
  (peg$0 = peg.pos),
  peg.char("<") &&
    peg$parseRepairing() &&
    peg.skip(peg$pattern62) &&
    !build.areRedirections(input, peg.pos) &&
    peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), peg.text(peg$0), "angle-placeholder"))
);

var peg$parseAmpersand = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern70) && peg.ok(build.text(peg.range(peg$0), "escape", "&", "&", "unquoted-ampersand"))
);

var peg$parseTypographicQuoted = (peg$0, value, peg$2, open, parts, close) =>
  build.mayOpenQuote(options, input, peg.pos) &&
  (peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.oneOf(peg$pattern79) &&
      peg.capture(peg.pos, peg.skipAll(peg$pattern80)) &&
      ((value = peg.value),
      peg.oneOf(peg$pattern81) &&
        peg.ok(build.text(peg.range(peg$0), "single", peg.text(peg$0), value, "typographic-quotes")))),
  ) ||
    peg.attempt(
      peg.pos,
      ((peg$2 = peg.pos),
      peg.oneOf(peg$pattern82) &&
        ((open = peg.value),
        peg.repeat(() => peg.skip(peg$pattern83) && peg$parseTypographicPart()) &&
          ((parts = peg.value),
          peg$parseDoubleClose() &&
            ((close = peg.value), peg.ok(build.quoted(peg.range(peg$2), open, parts, close, "typographic-quotes")))))),
    ) ||
    (peg.sees(peg$pattern84) &&
      (options.hasTypographicQuotes = false) &&
      peg.oneOf(peg$pattern0) &&
      peg.ok([undefined, undefined, peg.value])));

var peg$parseTypographicPart = (peg$0, peg$1) =>
  ((peg$0 = peg.pos),
  peg.advanced(peg.pos, peg.skipAll(peg$pattern85)) && peg.ok(build.innerText(peg.range(peg$0), peg.text(peg$0)))) ||
  peg.attempt(peg.pos, peg$parseInnerExpansion()) ||
  ((peg$1 = peg.pos), peg.oneOf(peg$pattern0) && peg.ok(build.text(peg.range(peg$1), "inner", peg.text(peg$1))));

var peg$parseDoubleClose = () => peg.oneOf(peg$pattern86);

var peg$parseSurrogatePair = (high, low) =>
  peg.literal("\\u") &&
  peg.capture(peg.pos, peg.skip(peg$pattern49)) &&
  ((high = peg.value),
  peg.literal("\\u") &&
    peg.capture(peg.pos, peg.skip(peg$pattern50)) &&
    ((low = peg.value), peg$parseRepairing() && peg.ok([high, low])));

var peg$parseRejoin = (peg$0) => (
  (peg$0 = peg.pos),
  peg$parseRepairing() &&
    peg.repeat(() => peg.optional(peg.pos, peg$parseComment()) && peg$parseLineBreak() && peg.skip(peg$pattern64), 1) &&
    peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0), "missing-continuation"))
);

var peg$parseOptionOrUrl = () =>
  peg.capture(
    peg.pos,
    peg.attempt(peg.pos, peg.skip(peg$pattern65)) ||
      peg.attempt(peg.pos, peg.skip(peg$pattern66) && peg.skip(peg$pattern67)) ||
      peg.skip(peg$pattern68),
  );

var peg$parseRepairedGap = (peg$0, peg$1, peg$2) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    (peg.attempt(peg.pos, peg.skip(peg$pattern20)) ||
      (peg.peek(peg.pos, peg.char("﻿")) && peg.pos === 0 && peg.oneOf(peg$pattern0)) ||
      peg$parseContinuationPrompt()) &&
      peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0)))),
  ) ||
  ((peg$1 = peg.pos),
  peg.advanced(peg.pos, peg.skipAll(peg$pattern21)) &&
    peg.ok(build.token(peg.range(peg$1), "space", peg.text(peg$1), "invisible-character"))) ||
  ((peg$2 = peg.pos),
  peg.char("\\") &&
    (peg.attempt(
      peg.pos,
      peg.advanced(peg.pos, peg.skipAll(peg$pattern22)) &&
        peg.optional(peg.pos, peg$parseComment()) &&
        (peg.attempt(peg.pos, peg$parseLineBreak()) || !peg.sees(peg$pattern0)),
    ) ||
      (peg.skip(peg$pattern23) && build.isFlattened(options, input, peg.pos))) &&
    peg.ok(build.token(peg.range(peg$2), "space", peg.text(peg$2), "broken-continuation")));

var peg$parseContinuationPrompt = (peg$0, peg$1) =>
  peg.peek(peg.pos, peg.char(">")) &&
  build.startsLine(input, peg.pos) &&
  peg.char(">") &&
  ((peg$0 = peg.value),
  peg.repeat(peg$parseBlank, 1) &&
    ((peg$1 = peg.value),
    ((options.prompted && peg.ok()) || (peg.peek(peg.pos, peg.char("-")) && peg.ok())) &&
      peg.ok([undefined, undefined, peg$0, peg$1, peg.value])));

var peg$parseBreaks = () =>
  peg.repeat(
    () => peg.attempt(peg.pos, peg$parseGap()) || peg.attempt(peg.pos, peg$parseComment()) || peg$parseNewline(),
  );

var peg$parseGap = (peg$0) =>
  ((peg$0 = peg.pos),
  peg.advanced(peg.pos, peg.skipAll(peg$pattern6)) &&
    peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0)))) ||
  (peg.sees(peg$pattern7) && peg$parseRepairing() && peg$parseRepairedGap());

var peg$parseComment = (peg$0) => (
  (peg$0 = peg.pos),
  peg.char("#") &&
    ((peg$parseRepairing() && peg.skip(peg$pattern9)) || peg.skipTo("\n")) &&
    peg.ok(build.token(peg.range(peg$0), "comment", peg.text(peg$0)))
);

var peg$parseLineBreakToken = (peg$0) => (
  (peg$0 = peg.pos),
  peg$parseLineBreak() && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseLineBreak = (peg$0, peg$1) =>
  peg.char("\n") ||
  (peg.char("\r") &&
    ((peg$0 = peg.value),
    peg$parseRepairing() &&
      ((peg$1 = peg.value), peg.optional(peg.pos, peg.char("\n")) && peg.ok([peg$0, peg$1, peg.value]))));

var peg$parseBoundary = () => !peg.sees(peg$pattern29) && peg.ok();

var peg$parseName = () => peg.capture(peg.pos, peg.skip(peg$pattern10));

var peg$parseBlank = () => peg.oneOf(peg$pattern39);

var peg$parseRepairing = () => options.repair && peg.ok();

var peg$parseEnter = () => build.enter(options, peg.pos) && peg.ok();

var peg$parseHere = (peg$0) => ((peg$0 = peg.pos), peg.ok(peg$0));

var peg$parseUnexpected = (peg$0) => (
  (peg$0 = peg.pos),
  peg.ok(
    (() => {
      throw build.unexpected(input, peg$0);
    })(),
  )
);

export const parse: ParseFunction = (input, options) =>
  peg.run(
    options?.startRule === "Line"
      ? peg$parseLine
      : options?.startRule === "HereText"
        ? peg$parseHereText
        : peg$parseScript,
    input,
    options,
  );

export interface ParseOptions {
  filename?: string;
  startRule?: "Script" | "Line" | "HereText";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
  input: string,
  options?: Options,
) => Options extends { startRule: infer StartRule }
  ? StartRule extends "Script"
    ? Script
    : StartRule extends "Line"
      ? Line
      : StartRule extends "HereText"
        ? HereText
        : Script
  : Script;

// These types were autogenerated by ts-pegjs
export type Script = build.List;
export type Line = build.List;
export type FirstLine = unknown;
export type List = unknown;
export type Terminator = unknown;
export type Separator = unknown;
export type AndOr = unknown;
export type AndOrOperator = unknown;
export type Pipeline = unknown;
export type Pipe = unknown;
export type Command = unknown;
export type SimpleCommand = unknown;
export type Words = unknown;
export type Declaration = unknown;
export type Assignment = unknown;
export type ArrayValue = unknown;
export type Redirect = unknown;
export type RedirectOperator = unknown;
export type CompoundCommand = unknown;
export type CompoundBody = unknown;
export type Body = unknown;
export type Then = unknown;
export type DoBlock = unknown;
export type LoopHead = unknown;
export type In = unknown;
export type Clause = unknown;
export type ClauseEnd = unknown;
export type FunctionHead = unknown;
export type FunctionName = unknown;
export type Parentheses = unknown;
export type TestOperator = unknown;
export type OpenParen = unknown;
export type CloseParen = unknown;
export type Keyword = unknown;
export type Closer = unknown;
export type Newline = unknown;
export type HereDocument = unknown;
export type HereLine = unknown;
export type Delimiter = unknown;
export type HereText = build.Part[];
export type Word = unknown;
export type EmptyWord = unknown;
export type Part = unknown;
export type Bare = unknown;
export type OtherCharacter = unknown;
export type Escape = unknown;
export type SingleQuoted = unknown;
export type DoubleQuoted = unknown;
export type InnerPart = unknown;
export type InnerExpansion = unknown;
export type DollarQuoted = unknown;
export type AnsiEscape = unknown;
export type Expansion = unknown;
export type Parameter = unknown;
export type Index = unknown;
export type Pattern = unknown;
export type Operand = unknown;
export type Fallback = unknown;
export type QuotedFallbackText = unknown;
export type OperandPart = unknown;
export type Arithmetic = unknown;
export type ArithmeticPart = unknown;
export type ProcessSubstitution = unknown;
export type Substitution = unknown;
export type Backquoted = unknown;
export type RepairedPart = unknown;
export type AnglePlaceholder = unknown;
export type Ampersand = unknown;
export type TypographicQuoted = unknown;
export type TypographicPart = unknown;
export type SingleClose = unknown;
export type DoubleClose = unknown;
export type SurrogatePair = unknown;
export type Rejoin = unknown;
export type OptionOrUrl = unknown;
export type RepairedGap = unknown;
export type ContinuationPrompt = unknown;
export type Breaks = unknown;
export type Gap = unknown;
export type Comment = unknown;
export type LineBreakToken = unknown;
export type LineBreak = unknown;
export type Boundary = unknown;
export type Delimiting = unknown;
export type Name = unknown;
export type Blank = unknown;
export type OddSpace = unknown;
export type ZeroWidth = unknown;
export type Hex = unknown;
export type Repairing = unknown;
export type Enter = unknown;
export type Here = unknown;
export type Unexpected = unknown;
