// Generated from grammar/cmd.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from "../src/syntax/build-cmd.js";
import * as peg from "../src/base/peg.js";
import { input, options } from "../src/base/peg.js";

var peg$pattern0 = /[ \t]+/y;
var peg$pattern1 = /[^\r\n]/;
var peg$pattern2 = /\^[ \t]+/y;
var peg$pattern3 = /\^(?=[ \t])/y;
var peg$pattern4 = /\xa0+/y;
var peg$pattern5 = /[^ \t\r\n]/;
var peg$pattern6 = /[^\r\n]*/y;
var peg$pattern7 = /(?:&&|\|\||[&|()@])/y;
var peg$pattern8 = /(?:\r\n|[\r\n])/y;
var peg$pattern9 = /(?=(?:[ \t]|(?![^])))/y;
var peg$pattern10 = /[^]/;
var peg$pattern11 = /\|(?!\|)/y;
var peg$pattern12 = /[ \t]+"/y;
var peg$pattern13 = /[^="\r\n]+/y;
var peg$pattern14 = /(?!\/)[^="&|\r\n]+/y;
var peg$pattern15 = /\^?/y;
var peg$pattern16 = /[ \t]*/y;
var peg$pattern17 = /--[a-z\d.\-]+/y;
var peg$pattern18 = /-[a-zA-Z]+/y;
var peg$pattern19 = /[\d]?/y;
var peg$pattern20 = /(?:>[>&]?|<)/y;
var peg$pattern21 = /(?:[^"%\r\n]+|%|"(?=[^"&\r\n]*"))/y;
var peg$pattern22 = /"?/y;
var peg$pattern23 = /(?:[^"%\^&|\r\n]+|%|"[^"%\r\n]*"?)/y;
var peg$pattern24 = /[ \t\r\n&|>]/;
var peg$pattern25 = /[a-zA-Z_][\w.:@\-]{0,60}>/y;
var peg$pattern26 = /[^ \t\r\n"\\\^%&|<>)]+/y;
var peg$pattern27 = /\^[ \t]/y;
var peg$pattern28 = /[&|<>)\^]/;
var peg$pattern29 = /&(?=[\w.%[\]\-]+=)/y;
var peg$pattern30 = /%(?!(?:[a-fA-F][\d]|[\da-fA-F][\da-fA-F](?:%|[\w]*%[\da-fA-F][\da-fA-F])))/y;
var peg$pattern31 = /[a-zA-Z_][\w]*(?::[~=,\w \-]+)?/y;
var peg$pattern32 = /[^\^\\%\r\n"]+/y;
var peg$pattern33 = /[\\%]/;
var peg$pattern34 = /(?:[^']|'\\''){1,4096}/y;
var peg$pattern35 = /(?=\^(?:%\^|[^a-zA-Z\d "\r\n]))/y;
var peg$pattern36 = /[a-zA-Z\d `_:=+~'/.,?;()*&\-]+/y;
var peg$pattern37 = /[^"\\`%\r\n]+/y;
var peg$pattern38 = /(?:""|"%")/y;
var peg$pattern39 = /[\r\n]+/y;
var peg$pattern40 = /(?:\\\\|`\$)/y;
var peg$pattern41 = /[$`!]/;
var peg$pattern42 = /(?:[^"\\%\r\n]+|%|\\(?!\\"))/y;
var peg$pattern43 = /(?=\^[\\"])/y;
var peg$pattern44 = /\^?\\\^?"/y;
var peg$pattern45 = /\^?\\/y;
var peg$pattern46 = /[$`]/;
var peg$pattern47 = /%(?:\^(?=[\w]))?/y;

var peg$parseScript = (peg$0, items) => (
  (peg$0 = peg.pos),
  peg.repeat(() => peg.attempt(peg.pos, peg$parseStatement()) || peg$parseEndOfLine()) &&
    ((items = peg.value), peg.ok(build.branch(peg.range(peg$0), "list", items)))
);

var peg$parseLine = (list, peg$1, items, peg$3) =>
  ((peg$1 = peg.pos),
  peg.repeat(peg$parseStatement) &&
    ((peg$3 = peg.value), peg.optional(peg.pos, peg$parseEndOfLine()) && peg.ok([peg$3, peg.value])) &&
    ((items = peg.value), peg.ok(build.branch(peg.range(peg$1), "list", items)))) &&
  ((list = peg.value), peg.skipTo() && peg.ok(list));

var peg$parseStatement = () =>
  peg.attempt(peg.pos, peg$parseGap()) || peg$parseComment() || peg$parseOperator() || peg$parsePipeline();

var peg$parseEndOfLine = (peg$0) =>
  peg$parseLineBreak() && ((peg$0 = peg.value), build.endLine(options) && peg.ok(peg$0));

var peg$parsePipeline = (items, peg$1) =>
  peg$parseCommand() &&
  ((peg$1 = peg.value),
  peg.repeat(
    (peg$0, peg$1) =>
      peg$parsePipe() &&
      ((peg$0 = peg.value),
      peg.repeat(peg$parseGap) && ((peg$1 = peg.value), peg$parseCommand() && peg.ok([peg$0, peg$1, peg.value]))),
  ) && peg.ok([peg$1, peg.value])) &&
  ((items = peg.value), peg.ok(build.pipeline(items)));

var peg$parseCommand = (items, peg$1, start) =>
  peg.attempt(
    peg.pos,
    peg$parseSet() &&
      ((peg$1 = peg.value), peg.repeat(peg$parseGap) && peg.ok([peg$1, peg.value])) &&
      ((items = peg.value), peg.ok(build.trimmed("command", build.flatten(items)))),
  ) ||
  (peg$parseHere() &&
    ((start = peg.value),
    !peg.peek(peg.pos, peg.attempt(peg.pos, peg$parseGap()) || peg$parseLineBreak()) &&
      peg.repeat(
        (peg$0, next) =>
          peg.attempt(peg.pos, peg$parseGap()) ||
          peg.attempt(
            peg.pos,
            peg$parseRejoin() &&
              ((peg$0 = peg.value),
              peg.peek(
                peg.pos,
                peg$parseOption() && ((next = peg.value), build.continuesCurl(input, start, peg.pos, next)),
              ) && peg.ok(peg$0)),
          ) ||
          peg.attempt(peg.pos, peg$parseRedirect()) ||
          peg$parseWord(),
        1,
      ) &&
      ((items = peg.value), peg.ok(build.trimmed("command", items)))));

var peg$parseSet = (peg$0, name, value, close, peg$4) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.anyCase("set") &&
      peg.skip(peg$pattern12) &&
      peg.capture(peg.pos, peg.skip(peg$pattern13)) &&
      ((name = peg.value),
      peg.char("=") &&
        peg$parseQuotedValue() &&
        ((value = peg.value),
        peg$parseClosingQuote() &&
          ((close = peg.value),
          peg.ok([build.assignment({ start: peg$0, end: value.end }, input, name, value), close]))))),
  ) ||
  ((peg$4 = peg.pos),
  peg.anyCase("set") &&
    peg.skip(peg$pattern0) &&
    peg.capture(peg.pos, peg.skip(peg$pattern14)) &&
    ((name = peg.value),
    peg.char("=") &&
      peg$parseBareValue() &&
      ((value = peg.value), peg.ok(build.assignment(peg.range(peg$4), input, name, value)))));

var peg$parseQuotedValue = (peg$0, parts) => (
  (peg$0 = peg.pos),
  peg.repeat(
    (peg$0) =>
      peg.attempt(peg.pos, peg$parseVariable()) ||
      ((peg$0 = peg.pos), peg.skip(peg$pattern21) && peg.ok(build.text(peg.range(peg$0), "inner", peg.text(peg$0)))),
  ) && ((parts = peg.value), peg.ok(build.word(peg.range(peg$0), parts)))
);

var peg$parseClosingQuote = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern22) && peg.ok(peg.text(peg$0) ? build.token(peg.range(peg$0), "operator", '"') : null)
);

var peg$parseBareValue = (peg$0, parts) => (
  (peg$0 = peg.pos),
  peg.repeat(
    (peg$0, char, peg$2) =>
      peg.attempt(peg.pos, peg$parseVariable()) ||
      ((peg$0 = peg.pos),
      peg.char("^") &&
        peg.optional(peg.pos, peg$parseLineBreak()) &&
        peg.optional(peg.pos, peg.oneOf(peg$pattern10)) &&
        ((char = peg.value), peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), char ?? "")))) ||
      ((peg$2 = peg.pos), peg.skip(peg$pattern23) && peg.ok(build.text(peg.range(peg$2), "inner", peg.text(peg$2)))),
  ) && ((parts = peg.value), peg.ok(build.word(peg.range(peg$0), parts)))
);

var peg$parseRedirect = (peg$0, descriptor, operator, space, target) => (
  (peg$0 = peg.pos),
  !peg.peek(peg.pos, peg$parseAnglePlaceholder()) &&
    peg$parseActive() &&
    peg.capture(peg.pos, peg.skip(peg$pattern19)) &&
    ((descriptor = peg.value),
    peg.capture(peg.pos, peg.skip(peg$pattern20)) &&
      ((operator = peg.value),
      peg.capture(peg.pos, peg.skip(peg$pattern16)) &&
        ((space = peg.value),
        (peg$parseWord() || peg$parseUnexpected()) &&
          ((target = peg.value), peg.ok(build.redirect(peg.range(peg$0), descriptor, operator, space, target))))))
);

var peg$parseOperator = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern7) && peg.ok(build.operator(options, peg.range(peg$0), peg.text(peg$0)))
);

var peg$parsePipe = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern11) && peg.ok(build.token(peg.range(peg$0), "operator", "|"))
);

var peg$parseComment = (peg$0) => (
  (peg$0 = peg.pos),
  (peg.attempt(peg.pos, peg.anyCase("rem") && !peg.sees(peg$pattern5)) || peg.char(":")) &&
    peg.skip(peg$pattern6) &&
    peg.ok(build.token(peg.range(peg$0), "comment", peg.text(peg$0)))
);

var peg$parseWord = (peg$0, parts) =>
  peg.attempt(peg.pos, peg$parseRepairing() && peg$parseProducerWord()) ||
  ((peg$0 = peg.pos),
  peg.repeat(peg$parsePart, 1) && ((parts = peg.value), peg.ok(build.endWord(options, peg.range(peg$0), parts))));

var peg$parsePart = (peg$0, peg$1, peg$2, slashes, peg$4, peg$5, peg$6, peg$7, peg$8) =>
  peg.attempt(peg.pos, peg$parseVariable()) ||
  peg.attempt(peg.pos, peg$parseAnglePlaceholder()) ||
  ((peg$0 = peg.pos), peg.skip(peg$pattern26) && peg.ok(build.text(peg.range(peg$0), "inner", peg.text(peg$0)))) ||
  ((peg$1 = peg.pos),
  options.argumentQuoted && peg.skip(peg$pattern0) && peg.ok(build.text(peg.range(peg$1), "inner", peg.text(peg$1)))) ||
  ((peg$2 = peg.pos),
  peg$parseBackslashes() &&
    ((slashes = peg.value),
    peg.ok(build.backslashes(options, peg.range(peg$2), peg.text(peg$2), slashes, input[peg.range(peg$2).end])))) ||
  ((peg$4 = peg.pos), peg.char('"') && peg.ok(build.quote(options, peg.range(peg$4)))) ||
  peg.attempt(
    peg.pos,
    ((peg$5 = peg.pos),
    !peg.peek(
      peg.pos,
      !options.argumentQuoted && (peg.attempt(peg.pos, peg$parseCaretGap()) || peg.skip(peg$pattern27)),
    ) &&
      peg$parseCaret() &&
      peg.ok(build.text(peg.range(peg$5), "escape", peg.text(peg$5), ""))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$6 = peg.pos),
    peg$parseActive() &&
      peg.char("^") &&
      peg$parseLineBreak() &&
      peg$parseLineBreak() &&
      peg.ok(build.text(peg.range(peg$6), "escape", peg.text(peg$6), "\n"))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$7 = peg.pos),
    (peg.char("%") ||
      (!peg.peek(peg.pos, peg$parseActive()) && peg.oneOf(peg$pattern28)) ||
      (peg.char(")") && options.blocks === 0)) &&
      peg.ok(build.text(peg.range(peg$7), "inner", peg.text(peg$7)))),
  ) ||
  ((peg$8 = peg.pos),
  peg$parseRepairing() &&
    peg.skip(peg$pattern29) &&
    peg.ok(build.text(peg.range(peg$8), "escape", "&", "&", "unquoted-ampersand")));

var peg$parseBackslashes = (run) =>
  peg.repeat(
    (peg$0) =>
      peg.char("\\") &&
      ((peg$0 = peg.value),
      peg.optional(peg.pos, peg.skip(peg$pattern43) && peg$parseCaret() && peg.ok([undefined, peg.value])) &&
        peg.ok([peg$0, peg.value])),
    1,
  ) && ((run = peg.value), peg.ok(run.length));

var peg$parseCaret = (peg$0) => (
  (peg$0 = peg.pos),
  peg$parseActive() &&
    peg.char("^") &&
    !peg.peek(peg.pos, peg$parseLineBreak() && peg$parseLineBreak()) &&
    peg.optional(peg.pos, peg$parseLineBreak()) &&
    peg.ok(build.makePlain(options, peg.range(peg$0).end))
);

var peg$parseVariable = (peg$0, name) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern30) &&
    peg.capture(peg.pos, peg.skip(peg$pattern31)) &&
    ((name = peg.value), peg.char("%") && peg.ok(build.variable(peg.range(peg$0), peg.text(peg$0), name)))
);

var peg$parseActive = () => build.isActive(options, peg.pos) && peg.ok();

var peg$parseProducerWord = (peg$0, parts) => (
  (peg$0 = peg.pos),
  !options.cmdQuoted &&
    (peg.attempt(peg.pos, peg$parseCaretWrapped()) ||
      peg.attempt(peg.pos, peg$parseSingleQuoted()) ||
      (peg$parseActive() &&
        (peg.attempt(peg.pos, peg$parseCaretsInQuotes()) ||
          peg.attempt(peg.pos, peg$parseDoubledQuotes()) ||
          peg$parseBackslashedQuotes()))) &&
    ((parts = peg.value),
    peg.peek(peg.pos, peg$parseWordEnd()) && peg.ok(build.word(peg.range(peg$0), build.flatten(parts))))
);

var peg$parseCaretWrapped = (peg$0, parts) => (
  (peg$0 = peg.pos),
  peg.literal('^"') &&
    peg.repeat(
      (peg$0, peg$1) =>
        peg.attempt(peg.pos, peg$parseBrowserEscape()) ||
        (!peg.peek(peg.pos, peg.literal('^"')) &&
          (peg.attempt(peg.pos, peg$parseVariable()) ||
            peg.attempt(peg.pos, peg$parseCaretEscape()) ||
            ((peg$0 = peg.pos), peg.skip(peg$pattern32) && peg.ok(build.bareRun(peg.range(peg$0), peg.text(peg$0)))) ||
            ((peg$1 = peg.pos),
            peg.oneOf(peg$pattern33) && peg.ok(build.text(peg.range(peg$1), "inner", peg.text(peg$1)))))),
    ) &&
    ((parts = peg.value), peg.literal('^"') && peg.ok(build.quoted(peg.range(peg$0), '^"', parts, '^"')))
);

var peg$parseCaretsInQuotes = (peg$0, parts) => (
  (peg$0 = peg.pos),
  peg.char('"') &&
    peg.repeat(
      (peg$0) =>
        peg.attempt(peg.pos, peg$parseBrowserEscape()) ||
        peg.attempt(peg.pos, peg.skip(peg$pattern35) && peg$parseCaretEscape()) ||
        ((peg$0 = peg.pos), peg.skip(peg$pattern36) && peg.ok(build.text(peg.range(peg$0), "inner", peg.text(peg$0)))),
    ) &&
    ((parts = peg.value),
    peg.char('"') &&
      parts.some((part) => part.text[0] === "^") &&
      peg.ok(build.quoted(peg.range(peg$0), '"', parts, '"', "foreign-quoting")))
);

var peg$parseBrowserEscape = (peg$0, peg$1, char) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.skip(peg$pattern44) && peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), '"'))),
  ) ||
  ((peg$1 = peg.pos),
  peg.skip(peg$pattern45) &&
    (peg.attempt(peg.pos, peg.skip(peg$pattern15) && peg.char("\\")) || peg.oneOf(peg$pattern46)) &&
    ((char = peg.value), peg.ok(build.text(peg.range(peg$1), "escape", peg.text(peg$1), char, "foreign-quoting"))));

var peg$parseCaretEscape = (peg$0, peg$1, char) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.char("^") &&
      peg$parseLineBreak() &&
      peg$parseLineBreak() &&
      peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), "\n"))),
  ) ||
  ((peg$1 = peg.pos),
  peg.char("^") &&
    ((peg.skip(peg$pattern47) && peg.ok("%")) || peg.oneOf(peg$pattern1)) &&
    ((char = peg.value), peg.ok(build.text(peg.range(peg$1), "escape", peg.text(peg$1), char))));

var peg$parseDoubledQuotes = (peg$0, parts) => (
  (peg$0 = peg.pos),
  build.startsWith(options, input, /^\s*curl "http/) &&
    peg.char('"') &&
    peg.repeat(
      (peg$0, peg$1, peg$2, breaks, peg$4, peg$5) =>
        ((peg$0 = peg.pos),
        peg.skip(peg$pattern37) && peg.ok(build.text(peg.range(peg$0), "inner", peg.text(peg$0)))) ||
        ((peg$1 = peg.pos),
        peg.skip(peg$pattern38) &&
          peg.ok(build.text(peg.range(peg$1), "escape", peg.text(peg$1), peg.text(peg$1)[1]))) ||
        peg.attempt(
          peg.pos,
          ((peg$2 = peg.pos),
          peg.literal('"^') &&
            peg.capture(peg.pos, peg.skip(peg$pattern39)) &&
            ((breaks = peg.value),
            peg.char('"') &&
              peg.ok(build.text(peg.range(peg$2), "escape", peg.text(peg$2), build.earlyBreaks(breaks))))),
        ) ||
        ((peg$4 = peg.pos),
        peg.skip(peg$pattern40) &&
          peg.ok(build.text(peg.range(peg$4), "escape", peg.text(peg$4), peg.text(peg$4)[1], "foreign-quoting"))) ||
        ((peg$5 = peg.pos), peg.char("`") && peg.ok(build.text(peg.range(peg$5), "inner", "`"))),
    ) &&
    ((parts = peg.value),
    peg.char('"') &&
      parts.some((part) => part.text[0] === '"') &&
      peg.ok(build.quoted(peg.range(peg$0), '"', parts, '"')))
);

var peg$parseBackslashedQuotes = (peg$0, parts) => (
  (peg$0 = peg.pos),
  build.startsWith(options, input, /^\s*curl (--ntlm|--silent|--location|-L)/) &&
    peg.char('"') &&
    peg.repeat(
      (peg$0, char, peg$2, peg$3, peg$4, peg$5) =>
        peg.attempt(peg.pos, peg$parseVariable()) ||
        peg.attempt(
          peg.pos,
          ((peg$0 = peg.pos),
          peg.char("\\") &&
            peg.oneOf(peg$pattern41) &&
            ((char = peg.value),
            peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), char, "foreign-quoting")))),
        ) ||
        ((peg$2 = peg.pos),
        peg.literal('\\\\\\"') && peg.ok(build.text(peg.range(peg$2), "escape", peg.text(peg$2), '\\"'))) ||
        ((peg$3 = peg.pos),
        peg.literal('\\"') && peg.ok(build.text(peg.range(peg$3), "escape", peg.text(peg$3), '"'))) ||
        ((peg$4 = peg.pos),
        peg.skip(peg$pattern39) &&
          peg.ok(build.text(peg.range(peg$4), "inner", peg.text(peg$4), peg.text(peg$4), "foreign-quoting"))) ||
        ((peg$5 = peg.pos), peg.skip(peg$pattern42) && peg.ok(build.text(peg.range(peg$5), "inner", peg.text(peg$5)))),
    ) &&
    ((parts = peg.value), peg.char('"') && peg.ok(build.quoted(peg.range(peg$0), '"', parts, '"')))
);

var peg$parseSingleQuoted = (peg$0) => (
  (peg$0 = peg.pos),
  peg.char("'") &&
    peg.skipAll(peg$pattern34) &&
    peg.char("'") &&
    peg.ok(
      build.text(
        peg.range(peg$0),
        "single",
        peg.text(peg$0),
        peg.text(peg$0).slice(1, -1).replaceAll("'\\''", "'"),
        "foreign-quoting",
      ),
    )
);

var peg$parseAnglePlaceholder = (peg$0) => (
  (peg$0 = peg.pos),
  peg.char("<") &&
    peg$parseRepairing() &&
    peg.skip(peg$pattern25) &&
    peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), peg.text(peg$0), "angle-placeholder"))
);

var peg$parseWordEnd = (peg$0) =>
  peg.oneOf(peg$pattern24) ||
  peg.attempt(peg.pos, peg.char("^") && ((peg$0 = peg.value), peg$parseLineBreak() && peg.ok([peg$0, peg.value]))) ||
  (!peg.sees(peg$pattern10) && peg.ok());

var peg$parseGap = (peg$0, peg$1, peg$2, peg$3, peg$4) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    (peg.skip(peg$pattern0) || peg.attempt(peg.pos, peg$parseCaretGap()) || (peg.char("﻿") && peg$parseRepairing())) &&
      peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$1 = peg.pos),
    peg$parseActive() &&
      peg.char("^") &&
      peg$parseLineBreak() &&
      peg.sees(peg$pattern1) &&
      peg.ok(
        (build.makePlain(options, peg.range(peg$1).end), build.token(peg.range(peg$1), "space", peg.text(peg$1))),
      )),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$2 = peg.pos),
    peg$parseRepairing() &&
      peg.skip(peg$pattern2) &&
      peg$parseLineBreak() &&
      peg.ok(build.token(peg.range(peg$2), "space", peg.text(peg$2), "broken-continuation"))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$3 = peg.pos),
    peg$parseActive() && peg.skip(peg$pattern3) && peg.ok(build.token(peg.range(peg$3), "space", "^"))),
  ) ||
  ((peg$4 = peg.pos),
  peg$parseRepairing() &&
    peg.skip(peg$pattern4) &&
    peg.ok(build.token(peg.range(peg$4), "space", peg.text(peg$4), "invisible-character")));

var peg$parseCaretGap = (peg$0, peg$1, peg$2, peg$3) =>
  peg$parseActive() &&
  ((peg$0 = peg.value),
  peg.char("^") &&
    ((peg$1 = peg.value),
    (peg.attempt(
      peg.pos,
      peg$parseLineBreak() &&
        ((peg$2 = peg.value),
        (peg.attempt(
          peg.pos,
          peg$parseRepairing() && ((peg$3 = peg.value), peg.literal("More? ") && peg.ok([peg$3, peg.value])),
        ) ||
          (peg.skip(peg$pattern9) && peg.ok())) &&
          peg.ok([peg$2, peg.value])),
    ) ||
      (!peg.sees(peg$pattern10) && peg.ok())) &&
      peg.ok([peg$0, peg$1, peg.value])));

var peg$parseRejoin = (peg$0) => (
  (peg$0 = peg.pos),
  peg$parseRepairing() &&
    peg.repeat(() => peg.skip(peg$pattern15) && peg$parseLineBreak() && peg.skip(peg$pattern16), 1) &&
    peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0), "missing-continuation"))
);

var peg$parseOption = () =>
  peg.capture(
    peg.pos,
    peg.attempt(peg.pos, peg.skip(peg$pattern17)) || (peg.skip(peg$pattern18) && peg.peek(peg.pos, peg$parseWordEnd())),
  );

var peg$parseLineBreak = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern8) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseRepairing = () => options.repair && peg.ok();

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
  peg.run(options?.startRule === "Line" ? peg$parseLine : peg$parseScript, input, options);

export interface ParseOptions {
  filename?: string;
  startRule?: "Script" | "Line";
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
      : Script
  : Script;

// These types were autogenerated by ts-pegjs
export type Script = build.List;
export type Line = build.List;
export type Statement = unknown;
export type EndOfLine = unknown;
export type Pipeline = unknown;
export type Command = unknown;
export type Set_1 = [any, ClosingQuote] | any;
export type QuotedValue = unknown;
export type ClosingQuote = unknown;
export type BareValue = unknown;
export type Redirect = unknown;
export type Operator = unknown;
export type Pipe = unknown;
export type Comment = unknown;
export type Word = unknown;
export type Part = unknown;
export type Backslashes = unknown;
export type Caret = unknown;
export type Variable = unknown;
export type Active = unknown;
export type ProducerWord = unknown;
export type CaretWrapped = unknown;
export type CaretsInQuotes = unknown;
export type BrowserEscape = unknown;
export type CaretEscape = unknown;
export type DoubledQuotes = unknown;
export type BackslashedQuotes = unknown;
export type SingleQuoted = unknown;
export type AnglePlaceholder = unknown;
export type WordEnd = unknown;
export type Gap = unknown;
export type CaretGap = unknown;
export type Rejoin = unknown;
export type Option = unknown;
export type LineBreak = unknown;
export type Blank = unknown;
export type Hex = unknown;
export type Repairing = unknown;
export type Here = unknown;
export type Unexpected = unknown;
