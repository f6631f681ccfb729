// Generated from grammar/powershell.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from "../src/syntax/build-powershell.js";
import * as peg from "../src/base/peg.js";
import { input, options } from "../src/base/peg.js";

var peg$pattern0 = /[^]/;
var peg$pattern1 = /[ \t\xa0]/;
var peg$pattern2 = />>[ \t\xa0]/y;
var peg$pattern3 = /`(?![^])/y;
var peg$pattern4 = /`[ \t\xa0]+/y;
var peg$pattern5 = /#[^\r\n]*/y;
var peg$pattern6 = /(?:\r\n|[\r\n])/y;
var peg$pattern7 = /[ \t\xa0]*/y;
var peg$pattern8 = /(?:[;\r\n]|(?![^]))/y;
var peg$pattern9 = /(?:(?!#>)[^]){1,4096}/y;
var peg$pattern10 = /(?:#>)?/y;
var peg$pattern11 = /(?:\[[a-zA-Z.[]+\]+[ \t\xa0]*)?/y;
var peg$pattern12 = /[^}\r\n]+/y;
var peg$pattern13 = /[\w][\w?]*(?::[\w][\w?]*)?/y;
var peg$pattern14 = /\|(?!\|)/y;
var peg$pattern15 = /(?:&|\.(?=[ \t\xa0]))/y;
var peg$pattern16 = /--%(?=[ \t\xa0])/y;
var peg$pattern17 = /[1-6*]?/y;
var peg$pattern18 = />[>&]?/y;
var peg$pattern19 = /(?=(?:[ \t\r\n;|)}]|(?![^])))/y;
var peg$pattern20 = /--[a-z\d.\-]+/y;
var peg$pattern21 = /-[a-zA-Z]+/y;
var peg$pattern22 = /[ \t\xa0]+/y;
var peg$pattern23 = /[^ \t\xa0\r\n|"\\%]+/y;
var peg$pattern24 = /@'[ \t\xa0]*/y;
var peg$pattern25 = /@"[ \t\xa0]*/y;
var peg$pattern26 = /(?:[^`$\r\n]+|[\r\n])/y;
var peg$pattern27 = /'[^']*/y;
var peg$pattern28 = /(?:'\\''[^']*){1,4096}/y;
var peg$pattern29 = /"[[{][[{ \t\r\n]*\\"/y;
var peg$pattern30 = /(?:[^"\\]|\\[^]){1,4096}/y;
var peg$pattern31 = /['\u2018-\u201b]/;
var peg$pattern32 = /(?:[^'\u2018-\u201b]|['\u2018-\u201b]['\u2018-\u201b]){1,4096}/y;
var peg$pattern33 = /[^"\u201c-\u201e`$]+/y;
var peg$pattern34 = /["\u201c-\u201e]/;
var peg$pattern35 = /[$@]?\(/y;
var peg$pattern36 = /@?\{/y;
var peg$pattern37 = /(?:\.[a-zA-Z_][\w]*|::[\w]+|\[[^\]\r\n]{0,80}\]){1,4096}/y;
var peg$pattern38 = /<[a-zA-Z_][\w .:@\-]{0,60}>/y;
var peg$pattern39 = /[^ \t\r\n\xa0'"\u2018-\u201e`$;|&(){},]+/y;
var peg$pattern40 = /&(?=[\w.%[\]\-]+=)/y;
var peg$pattern41 = /[^\r\n"\\%]+/y;
var peg$pattern42 = /"?/y;
var peg$pattern43 = /%(?!(?:[a-fA-F][a-fA-F\d]%|[a-fA-F][\d]))/y;
var peg$pattern44 = /[a-zA-Z_][\w]*/y;
var peg$pattern45 = /(?:\\\\){1,4096}/y;
var peg$pattern46 = /(?:\\+|%)/y;
var peg$pattern47 = /[\da-fA-F]{1,6}/y;

var peg$parseScript = (peg$0) =>
  peg$parseList() && ((peg$0 = peg.value), (!peg.sees(peg$pattern0) || peg$parseUnexpected()) && peg.ok(peg$0));

var peg$parseLine = (list, peg$1, items, peg$3) =>
  ((peg$1 = peg.pos),
  peg.repeat(
    () =>
      peg.attempt(peg.pos, peg$parseGap()) ||
      peg$parseComment() ||
      peg.attempt(peg.pos, !peg.peek(peg.pos, peg$parseLineBreak()) && peg$parseSeparator()) ||
      peg$parseStatement(),
  ) &&
    ((peg$3 = peg.value), peg.optional(peg.pos, peg$parseLineBreak()) && peg.ok([peg$3, peg.value])) &&
    ((items = peg.value), peg.ok(build.branch(peg.range(peg$1), "list", items)))) &&
  ((list = peg.value), peg.skipTo() && peg.ok(list));

var peg$parseList = (peg$0, items) => (
  (peg$0 = peg.pos),
  peg$parseEnter() &&
    peg.repeat(
      () =>
        peg.attempt(peg.pos, peg$parseGap()) ||
        peg$parseComment() ||
        peg.attempt(peg.pos, peg$parseSeparator()) ||
        peg$parseStatement(),
    ) &&
    ((items = peg.value), peg.ok(build.leave(options, build.branch(peg.range(peg$0), "list", items))))
);

var peg$parseSeparator = (peg$0) =>
  peg$parseLineBreak() ||
  ((peg$0 = peg.pos),
  (peg.char(";") ||
    peg.literal("&&") ||
    peg.literal("||") ||
    (peg.char("&") && peg.peek(peg.pos, peg.skip(peg$pattern7) && peg.skip(peg$pattern8)))) &&
    peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0))));

var peg$parseStatement = (item) =>
  peg.attempt(peg.pos, peg$parseAssignment() && ((item = peg.value), peg.ok(build.trimmed("command", [item])))) ||
  peg$parsePipeline();

var peg$parseAssignment = (peg$0, name, appends, value) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern11) &&
    peg.char("$") &&
    peg$parseVariableName() &&
    ((name = peg.value),
    peg.skip(peg$pattern7) &&
      peg.optional(peg.pos, peg.char("+")) &&
      ((appends = peg.value),
      peg.char("=") &&
        peg.repeat(() => peg.attempt(peg.pos, peg$parseGap()) || peg$parseLineBreak()) &&
        peg$parseAssignedValue() &&
        ((value = peg.value), peg.ok(build.assignment(peg.range(peg$0), input, name, value, appends !== null)))))
);

var peg$parseAssignedValue = (peg$0, items) => (
  (peg$0 = peg.pos),
  (peg.attempt(peg.pos, peg$parsePipeline()) || peg$parseUnexpected()) &&
    ((items = peg.value), peg.ok(build.branch(peg.range(peg$0), "list", items)))
);

var peg$parsePipeline = (items, peg$1) =>
  peg$parseCommand() &&
  ((peg$1 = peg.value),
  peg.repeat(
    (peg$0, peg$1) =>
      peg$parsePipe() &&
      ((peg$0 = peg.value),
      peg.repeat(() => peg.attempt(peg.pos, peg$parseGap()) || peg$parseComment() || peg$parseLineBreak()) &&
        ((peg$1 = peg.value),
        (peg.attempt(peg.pos, peg$parseCommand()) || peg$parseUnexpected()) && peg.ok([peg$0, peg$1, peg.value]))),
  ) && peg.ok([peg$1, peg.value])) &&
  ((items = peg.value), peg.ok(build.pipeline(items)));

var peg$parsePipe = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern14) && peg.ok(build.token(peg.range(peg$0), "operator", "|"))
);

var peg$parseCommand = (start, call, items) =>
  peg$parseHere() &&
  ((start = peg.value),
  peg.optional(peg.pos, peg$parseCall()) &&
    ((call = peg.value),
    !peg.peek(peg.pos, !call && (peg.attempt(peg.pos, peg$parseGap()) || peg$parseLineBreak() || peg.char("#"))) &&
      peg.repeat(
        (peg$0, next) =>
          peg.attempt(peg.pos, peg$parseGap()) ||
          peg$parseBlockComment() ||
          peg.attempt(peg.pos, peg$parseVerbatim()) ||
          peg.attempt(peg.pos, peg$parseRedirect()) ||
          peg$parseComma() ||
          peg.attempt(peg.pos, peg$parseWord()) ||
          (peg$parseRejoin() &&
            ((peg$0 = peg.value),
            peg.peek(
              peg.pos,
              peg$parseOption() && ((next = peg.value), build.continuesCurl(input, start, peg.pos, next)),
            ) && peg.ok(peg$0))),
        1,
      ) &&
      ((items = peg.value), peg.ok(build.trimmed("command", build.flatten([call, items]))))));

var peg$parseCall = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern15) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseComma = (comma, peg$1, after) =>
  ((peg$1 = peg.pos), peg.char(",") && peg.ok(build.token(peg.range(peg$1), "operator", ","))) &&
  ((comma = peg.value),
  peg.repeat(() => peg.attempt(peg.pos, peg$parseGap()) || peg$parseLineBreakAsSpace()) &&
    ((after = peg.value), peg.ok([comma, after])));

var peg$parseRedirect = (peg$0, descriptor, operator, space, target) => (
  (peg$0 = peg.pos),
  peg.capture(peg.pos, peg.skip(peg$pattern17)) &&
    ((descriptor = peg.value),
    peg.capture(peg.pos, peg.skip(peg$pattern18)) &&
      ((operator = peg.value),
      peg.capture(peg.pos, peg.skip(peg$pattern7)) &&
        ((space = peg.value),
        (peg.attempt(peg.pos, peg$parseWord()) || peg$parseUnexpected()) &&
          ((target = peg.value), peg.ok(build.redirect(peg.range(peg$0), descriptor, operator, space, target))))))
);

var peg$parseVerbatim = (marker, peg$1, words) =>
  ((peg$1 = peg.pos), peg.skip(peg$pattern16) && peg.ok(build.token(peg.range(peg$1), "keyword", "--%"))) &&
  ((marker = peg.value),
  peg.repeat(() => peg$parseVerbatimSpace() || peg$parseVerbatimWord()) &&
    ((words = peg.value), peg.ok([marker, words])));

var peg$parseVerbatimSpace = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern22) && peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0)))
);

var peg$parseVerbatimWord = (peg$0, parts) => (
  (peg$0 = peg.pos),
  peg.repeat(
    (peg$0) =>
      peg.attempt(peg.pos, peg$parseVerbatimQuoted()) ||
      peg$parseVerbatimPart() ||
      ((peg$0 = peg.pos), peg.skip(peg$pattern23) && peg.ok(build.text(peg.range(peg$0), "inner", peg.text(peg$0)))),
    1,
  ) && ((parts = peg.value), peg.ok(build.word(peg.range(peg$0), parts)))
);

var peg$parseVerbatimQuoted = (peg$0, parts, close) => (
  (peg$0 = peg.pos),
  peg.char('"') &&
    peg.repeat(
      (peg$0, peg$1) =>
        peg$parseVerbatimPart() ||
        ((peg$0 = peg.pos), peg.literal('""') && peg.ok(build.text(peg.range(peg$0), "escape", '""', '"'))) ||
        ((peg$1 = peg.pos), peg.skip(peg$pattern41) && peg.ok(build.text(peg.range(peg$1), "inner", peg.text(peg$1)))),
    ) &&
    ((parts = peg.value),
    peg.capture(peg.pos, peg.skip(peg$pattern42)) &&
      ((close = peg.value), peg.ok(build.quoted(peg.range(peg$0), '"', parts, close))))
);

var peg$parseVerbatimPart = (peg$0, name, peg$2, peg$3) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.skip(peg$pattern43) &&
      peg.capture(peg.pos, peg.skip(peg$pattern44)) &&
      ((name = peg.value), peg.char("%") && peg.ok(build.variable(peg.range(peg$0), peg.text(peg$0), "env:" + name)))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$2 = peg.pos),
    (peg.attempt(peg.pos, peg.skipAll(peg$pattern45) && peg.literal('\\"')) ||
      (peg.advanced(peg.pos, peg.skipAll(peg$pattern45)) && peg.peek(peg.pos, peg.char('"')))) &&
      peg.ok(build.text(peg.range(peg$2), "escape", peg.text(peg$2), build.halveBackslashes(peg.text(peg$2))))),
  ) ||
  ((peg$3 = peg.pos), peg.skip(peg$pattern46) && peg.ok(build.text(peg.range(peg$3), "inner", peg.text(peg$3))));

var peg$parseWord = (peg$0, part, peg$2, parts, peg$4, peg$5, name, peg$7, peg$8, peg$9, peg$10) =>
  ((peg$0 = peg.pos),
  (peg.attempt(peg.pos, peg$parseHereString()) ||
    peg.attempt(peg.pos, peg$parseForeignQuoted()) ||
    peg.attempt(peg.pos, peg$parseSingleQuoted()) ||
    peg$parseDoubleQuoted()) &&
    ((part = peg.value), peg.ok(build.legacyQuotes(options, build.word(peg.range(peg$0), [part]))))) ||
  peg.attempt(
    peg.pos,
    ((peg$2 = peg.pos),
    peg$parseBracketed() &&
      ((peg$4 = peg.value), peg.optional(peg.pos, peg$parseMember()) && peg.ok([peg$4, peg.value])) &&
      ((parts = peg.value), peg.ok(build.word(peg.range(peg$2), build.flatten(parts))))),
  ) ||
  peg.attempt(
    peg.pos,
    ((peg$5 = peg.pos),
    ((peg$7 = peg.pos),
    peg.char("@") &&
      peg$parseVariableName() &&
      ((name = peg.value),
      peg.skip(peg$pattern19) && peg.ok(build.variable(peg.range(peg$7), peg.text(peg$7), name)))) &&
      ((name = peg.value), peg.ok(build.word(peg.range(peg$5), [name])))),
  ) ||
  ((peg$8 = peg.pos),
  !peg.peek(peg.pos, peg.char("#")) &&
    (peg.attempt(
      peg.pos,
      peg$parseVariable() && ((peg$10 = peg.value), peg$parseMember() && peg.ok([peg$10, peg.value])),
    ) ||
      peg$parseBarePart()) &&
    ((peg$9 = peg.value), peg.repeat(peg$parseBarePart) && peg.ok([peg$9, peg.value])) &&
    ((parts = peg.value), peg.ok(build.legacyQuotes(options, build.word(peg.range(peg$8), build.flatten(parts))))));

var peg$parseMember = (peg$0) => (
  (peg$0 = peg.pos),
  peg.advanced(peg.pos, peg.skipAll(peg$pattern37)) && peg.ok(build.variable(peg.range(peg$0), peg.text(peg$0), ""))
);

var peg$parseBarePart = (peg$0, peg$1, peg$2, peg$3) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg$parseRepairing() &&
      peg.skip(peg$pattern38) &&
      peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), peg.text(peg$0), "angle-placeholder"))),
  ) ||
  ((peg$1 = peg.pos), peg.skip(peg$pattern39) && peg.ok(build.text(peg.range(peg$1), "none", peg.text(peg$1)))) ||
  peg.attempt(peg.pos, peg$parseSingleQuoted()) ||
  peg$parseDoubleQuoted() ||
  peg.attempt(peg.pos, peg$parseExpansion()) ||
  peg.attempt(
    peg.pos,
    !peg.peek(
      peg.pos,
      peg.char("`") &&
        (peg$parseLineBreak() || (peg$parseRepairing() && peg.skip(peg$pattern22) && peg$parseLineBreak())),
    ) && peg$parseEscape(),
  ) ||
  ((peg$2 = peg.pos), peg.char("$") && peg.ok(build.text(peg.range(peg$2), "none", "$"))) ||
  ((peg$3 = peg.pos),
  peg$parseRepairing() &&
    peg.skip(peg$pattern40) &&
    peg.ok(build.text(peg.range(peg$3), "escape", "&", "&", "unquoted-ampersand")));

var peg$parseSingleQuoted = (peg$0, value, close) => (
  (peg$0 = peg.pos),
  peg.oneOf(peg$pattern31) &&
    peg.capture(peg.pos, peg.skipAll(peg$pattern32)) &&
    ((value = peg.value),
    peg.optional(peg.pos, peg$parseApostrophe()) &&
      ((close = peg.value),
      peg.ok(
        close
          ? build.text(peg.range(peg$0), "single", peg.text(peg$0), build.undouble(value))
          : build.unclosed(peg$0, "'"),
      )))
);

var peg$parseDoubleQuoted = (peg$0, open, parts, close) => (
  (peg$0 = peg.pos),
  peg$parseQuote() &&
    ((open = peg.value),
    peg.repeat(
      (peg$0, peg$1, second) =>
        ((peg$0 = peg.pos),
        peg.skip(peg$pattern33) && peg.ok(build.text(peg.range(peg$0), "inner", peg.text(peg$0)))) ||
        peg.attempt(
          peg.pos,
          ((peg$1 = peg.pos),
          peg.oneOf(peg$pattern34) &&
            peg$parseQuote() &&
            ((second = peg.value), peg.ok(build.text(peg.range(peg$1), "escape", peg.text(peg$1), second)))),
        ) ||
        peg$parseInnerPart(),
    ) &&
      ((parts = peg.value),
      peg.optional(peg.pos, peg$parseQuote()) &&
        ((close = peg.value),
        peg.ok(close ? build.quoted(peg.range(peg$0), open, parts, close) : build.unclosed(peg$0, open)))))
);

var peg$parseHereString = (peg$0, open, value, close, peg$4, parts) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.capture(peg.pos, peg.skip(peg$pattern24) && peg$parseLineBreak()) &&
      ((open = peg.value),
      peg.capture(
        peg.pos,
        peg.optional(
          peg.pos,
          !peg.peek(peg.pos, peg.literal("'@")) &&
            peg.repeat(() => !peg.peek(peg.pos, peg$parseLineBreak() && peg.literal("'@")) && peg.oneOf(peg$pattern0)),
        ),
      ) &&
        ((value = peg.value),
        peg.capture(peg.pos, peg.optional(peg.pos, peg.optional(peg.pos, peg$parseLineBreak()) && peg.literal("'@"))) &&
          ((close = peg.value),
          peg.ok(
            close
              ? build.text(peg.range(peg$0), "single", peg.text(peg$0), value)
              : build.unclosed(peg$0, "@'", "'@ at the start of a line"),
          ))))),
  ) ||
  ((peg$4 = peg.pos),
  peg.capture(peg.pos, peg.skip(peg$pattern25) && peg$parseLineBreak()) &&
    ((open = peg.value),
    peg.optional(
      peg.pos,
      !peg.peek(peg.pos, peg.literal('"@')) &&
        peg.repeat(
          (peg$0) =>
            !peg.peek(peg.pos, peg$parseLineBreak() && peg.literal('"@')) &&
            (((peg$0 = peg.pos),
            peg.skip(peg$pattern26) && peg.ok(build.text(peg.range(peg$0), "inner", peg.text(peg$0)))) ||
              peg$parseInnerPart()),
        ),
    ) &&
      ((parts = peg.value),
      peg.capture(peg.pos, peg.optional(peg.pos, peg.optional(peg.pos, peg$parseLineBreak()) && peg.literal('"@'))) &&
        ((close = peg.value),
        peg.ok(
          close
            ? build.quoted(peg.range(peg$4), open, parts ?? [], close)
            : build.unclosed(peg$4, '@"', '"@ at the start of a line'),
        )))));

var peg$parseForeignQuoted = (peg$0, peg$1, peg$2) =>
  peg$parseRepairing() &&
  (peg.attempt(
    peg.pos,
    ((peg$1 = peg.pos),
    peg.skip(peg$pattern27) &&
      peg.advanced(peg.pos, peg.skipAll(peg$pattern28)) &&
      peg.char("'") &&
      peg.ok(
        build.text(
          peg.range(peg$1),
          "single",
          peg.text(peg$1),
          peg.text(peg$1).slice(1, -1).replaceAll("'\\''", "'"),
          "foreign-quoting",
        ),
      )),
  ) ||
    ((peg$2 = peg.pos),
    peg.skip(peg$pattern29) &&
      peg.skipAll(peg$pattern30) &&
      peg.char('"') &&
      peg.ok(
        build.text(
          peg.range(peg$2),
          "single",
          peg.text(peg$2),
          peg
            .text(peg$2)
            .slice(1, -1)
            .replace(/\\([$`!"]|\\(?=\\"))/g, "$1"),
          "foreign-quoting",
        ),
      ))) &&
  ((peg$0 = peg.value), peg.skip(peg$pattern19) && peg.ok(peg$0));

var peg$parseInnerPart = (peg$0) =>
  peg.attempt(peg.pos, peg$parseExpansion()) ||
  peg.attempt(peg.pos, peg$parseEscape()) ||
  ((peg$0 = peg.pos), peg.char("$") && peg.ok(build.text(peg.range(peg$0), "inner", "$")));

var peg$parseEscape = (peg$0, hex, peg$2, char) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.literal("`u{") &&
      peg.capture(peg.pos, peg.skip(peg$pattern47)) &&
      ((hex = peg.value),
      peg.char("}") && peg.ok(build.text(peg.range(peg$0), "escape", peg.text(peg$0), build.unicodeEscape(hex))))),
  ) ||
  ((peg$2 = peg.pos),
  peg.char("`") &&
    peg.oneOf(peg$pattern0) &&
    ((char = peg.value), peg.ok(build.text(peg.range(peg$2), "escape", peg.text(peg$2), build.backtickEscape(char)))));

var peg$parseExpansion = () =>
  peg.attempt(peg.pos, peg$parseVariable()) || (peg.peek(peg.pos, peg.literal("$(")) && peg$parseBracketed());

var peg$parseVariable = (peg$0, name) => (
  (peg$0 = peg.pos),
  peg.char("$") &&
    peg$parseVariableName() &&
    ((name = peg.value), peg.ok(build.variable(peg.range(peg$0), peg.text(peg$0), name)))
);

var peg$parseVariableName = (peg$0) =>
  peg.attempt(
    peg.pos,
    peg.char("{") &&
      peg.capture(peg.pos, peg.skip(peg$pattern12)) &&
      ((peg$0 = peg.value), peg.char("}") && peg.ok(peg$0)),
  ) || peg.capture(peg.pos, peg.skip(peg$pattern13));

var peg$parseBracketed = (peg$0, open, body, close, peg$4) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.capture(peg.pos, peg.skip(peg$pattern35)) &&
      ((open = peg.value),
      peg$parseList() &&
        ((body = peg.value),
        (peg.char(")") || (!peg.sees(peg$pattern0) && peg.ok()) || peg$parseUnexpected()) &&
          ((close = peg.value),
          peg.ok(
            close ? build.substitution(peg.range(peg$0), open, body, close) : build.unclosed(peg$0, open, ")"),
          ))))),
  ) ||
  ((peg$4 = peg.pos),
  peg.capture(peg.pos, peg.skip(peg$pattern36)) &&
    ((open = peg.value),
    peg$parseList() &&
      ((body = peg.value),
      (peg.char("}") || (!peg.sees(peg$pattern0) && peg.ok()) || peg$parseUnexpected()) &&
        ((close = peg.value),
        peg.ok(
          close ? build.substitution(peg.range(peg$4), open, body, close) : build.unclosed(peg$4, open, "\x7d"),
        )))));

var peg$parseGap = (peg$0, peg$1) =>
  ((peg$0 = peg.pos),
  peg.repeat(
    () =>
      peg.oneOf(peg$pattern1) ||
      peg.attempt(
        peg.pos,
        peg.char("`") && peg$parseLineBreak() && peg.optional(peg.pos, peg$parseRepairing() && peg.skip(peg$pattern2)),
      ) ||
      peg.attempt(peg.pos, peg.skip(peg$pattern3)) ||
      (peg.char("﻿") && peg$parseRepairing()),
    1,
  ) && peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0)))) ||
  ((peg$1 = peg.pos),
  peg$parseRepairing() &&
    peg.skip(peg$pattern4) &&
    peg$parseLineBreak() &&
    peg.ok(build.token(peg.range(peg$1), "space", peg.text(peg$1), "broken-continuation")));

var peg$parseRejoin = (peg$0) => (
  (peg$0 = peg.pos),
  peg$parseRepairing() &&
    peg.repeat(() => peg$parseLineBreak() && peg.skip(peg$pattern7), 1) &&
    peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0), "missing-continuation"))
);

var peg$parseOption = () =>
  peg.capture(
    peg.pos,
    peg.attempt(peg.pos, peg.skip(peg$pattern20)) || (peg.skip(peg$pattern21) && peg.skip(peg$pattern19)),
  );

var peg$parseComment = (peg$0) =>
  peg$parseBlockComment() ||
  ((peg$0 = peg.pos), peg.skip(peg$pattern5) && peg.ok(build.token(peg.range(peg$0), "comment", peg.text(peg$0))));

var peg$parseBlockComment = (peg$0) => (
  (peg$0 = peg.pos),
  peg.literal("<#") &&
    peg.skipAll(peg$pattern9) &&
    peg.skip(peg$pattern10) &&
    peg.ok(build.token(peg.range(peg$0), "comment", peg.text(peg$0)))
);

var peg$parseLineBreakAsSpace = (peg$0) => (
  (peg$0 = peg.pos),
  peg$parseLineBreak() && peg.ok(build.token(peg.range(peg$0), "space", peg.text(peg$0)))
);

var peg$parseLineBreak = (peg$0) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern6) && peg.ok(build.token(peg.range(peg$0), "operator", peg.text(peg$0)))
);

var peg$parseApostrophe = () => peg.oneOf(peg$pattern31);

var peg$parseQuote = () => peg.oneOf(peg$pattern34);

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
export type List = unknown;
export type Separator = unknown;
export type Statement = unknown;
export type Assignment = unknown;
export type AssignedValue = unknown;
export type Pipeline = unknown;
export type Pipe = unknown;
export type Command = unknown;
export type Call = unknown;
export type Comma = unknown;
export type Redirect = unknown;
export type Verbatim = unknown;
export type VerbatimSpace = unknown;
export type VerbatimWord = unknown;
export type VerbatimQuoted = unknown;
export type VerbatimPart = unknown;
export type Word = unknown;
export type Member = unknown;
export type BarePart = unknown;
export type SingleQuoted = unknown;
export type DoubleQuoted = unknown;
export type HereString = unknown;
export type ForeignQuoted = unknown;
export type InnerPart = unknown;
export type Escape = unknown;
export type Expansion = unknown;
export type Variable = unknown;
export type VariableName = unknown;
export type Bracketed = unknown;
export type Gap = unknown;
export type Rejoin = unknown;
export type Option = unknown;
export type Comment = unknown;
export type BlockComment = unknown;
export type LineBreakAsSpace = unknown;
export type LineBreak = unknown;
export type WordEnd = unknown;
export type Apostrophe = unknown;
export type Quote = unknown;
export type Blank = unknown;
export type Repairing = unknown;
export type Enter = unknown;
export type Here = unknown;
export type Unexpected = unknown;
