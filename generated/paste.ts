// Generated from grammar/paste.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from "../src/syntax/build-paste.js";
import * as peg from "../src/base/peg.js";
import { input, options } from "../src/base/peg.js";

var peg$pattern0 = /\ufeff?/y;
var peg$pattern1 = /[ \t]*/y;
var peg$pattern2 = /(?:````*|~~~~*)/y;
var peg$pattern3 = /[\w\-]*/y;
var peg$pattern4 = /[ \t]+/y;
var peg$pattern5 =
  /(?:[\-\u2013\u2014'"\u2018\u201c$%\^`\\]|[A-Z]+[ \t]+http|localhost|[^ \t\r\n.:/]{0,200}[.:/][^ \t\r\n])/y;
var peg$pattern6 = /[^`\r\n]*(?:\r\n|[\r\n])/y;
var peg$pattern7 = /[^]/;
var peg$pattern8 = /[`~]+/y;
var peg$pattern9 = /(?:(?:\r\n|[\r\n])|(?![^]))/y;
var peg$pattern10 = /(?:[^\r\n]+(?:\r\n|[\r\n])?|(?:\r\n|[\r\n]))/y;
var peg$pattern11 = /(?:[^\r\n]+(?:\r\n|[\r\n])?|(?:\r\n|[\r\n]))?/y;
var peg$pattern12 = /(?:\([\w.\-]+\)[ \t]+)?/y;
var peg$pattern13 = /`+/y;
var peg$pattern14 = /[^`\r\n]*/y;
var peg$pattern15 = /(?:[^`\r\n]+|`+)/y;
var peg$pattern16 = /[^`\r\n]+/y;
var peg$pattern17 = /(?:\r\n|[\r\n])?/y;
var peg$pattern18 = /(?:\r\n|[\r\n])/y;
var peg$pattern19 = /PS(?:[ \t][^>\r\n]{0,200})?/y;
var peg$pattern20 = />[ \t]*/y;
var peg$pattern21 = /[a-zA-Z]:\\[^>"\r\n]{0,200}>[ \t]*/y;
var peg$pattern22 = /(?:\[[^\]\r\n]{1,100}\]|[\w.\-]+@[^$#%\r\n]{1,100}|bash-[\d.]+|[~/][^$#% \r\n]* ?)?/y;
var peg$pattern23 = /[$%\u276f\u279c\u03bb][ \t]+/y;
var peg$pattern24 = /(?:\[[^\]\r\n]{1,100}\]|[\w.\-]+@[^$#%\r\n]{1,100}|bash-[\d.]+|[~/][^$#% \r\n]* ?)/y;
var peg$pattern25 = /#[ \t]+/y;
var peg$pattern26 = /[^|;&(\r\n]*[|;&(][ \t]*/y;
var peg$pattern27 = /(?:do|then)/y;
var peg$pattern28 = /(?:if|for|while|until)/y;
var peg$pattern29 = /[ \t]/;
var peg$pattern30 = /(?:(?!;[ \t]*(?:then|do))[^\r\n]){1,4096}/y;
var peg$pattern31 = /[a-zA-Z_][\w]*[ \t]*/y;
var peg$pattern32 = /\(\)[ \t]*\{/y;
var peg$pattern33 = /export[ \t]+/y;
var peg$pattern34 = /[ \t]+"?/y;
var peg$pattern35 = /[a-zA-Z_][\w]*/y;
var peg$pattern36 = /\$[a-zA-Z_][\w]*(?::[a-zA-Z_][\w]*)?[ \t]*/y;
var peg$pattern37 = /[^ \t\r\n|;&(]/;
var peg$pattern38 = /[^"\r\n]/;
var peg$pattern39 = /[^ \t\r\n`(|;]/;
var peg$pattern40 = /[ \t\xa0]/;
var peg$pattern41 = /[a-zA-Z_]/;
var peg$pattern42 = /[\w]/;
var peg$pattern43 = /[\-\u2013\u2014'"\u2018\u201c$%\^`\\]/;
var peg$pattern44 = /[A-Z]/;
var peg$pattern45 = /[^ \t\r\n.:/]/;
var peg$pattern46 = /[.:/]/;
var peg$pattern47 = /[^ \t\r\n]/;

var peg$parseStretch = (stretch) =>
  (peg.attempt(peg.pos, peg$parseFence()) ||
    peg.attempt(peg.pos, peg$parsePrompted()) ||
    peg.attempt(peg.pos, peg$parseUnprompted()) ||
    peg$parseProse()) &&
  ((stretch = peg.value), peg.skipTo() && peg.ok(stretch));

var peg$parseFence = (peg$0, indent, open, language, start, end) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern0) &&
    peg.capture(peg.pos, peg.skip(peg$pattern1)) &&
    ((indent = peg.value),
    peg.capture(peg.pos, peg.skip(peg$pattern2)) &&
      ((open = peg.value),
      peg.skip(peg$pattern1) &&
        peg.capture(peg.pos, peg.skip(peg$pattern3)) &&
        ((language = peg.value),
        !peg.peek(peg.pos, language === "curl" && peg.skip(peg$pattern4) && peg.skip(peg$pattern5)) &&
          peg.skip(peg$pattern6) &&
          peg$parseHere() &&
          ((start = peg.value),
          peg.repeat(
            (mark) =>
              peg.sees(peg$pattern7) &&
              !peg.peek(
                peg.pos,
                peg.skip(peg$pattern1) &&
                  peg.capture(peg.pos, peg.skip(peg$pattern8)) &&
                  ((mark = peg.value), mark.startsWith(open) && peg.skip(peg$pattern1) && peg.skip(peg$pattern9)),
              ) &&
              peg.skip(peg$pattern10),
          ) &&
            peg$parseHere() &&
            ((end = peg.value),
            peg.skip(peg$pattern11) &&
              peg.ok(build.code(start, end, peg.range(peg$0).end, language, indent.length)))))))
);

var peg$parsePrompted = (peg$0, indent, shell, start, looks) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern0) &&
    peg.capture(peg.pos, peg.skip(peg$pattern1)) &&
    ((indent = peg.value),
    peg.skip(peg$pattern12) &&
      peg$parsePrompt() &&
      ((shell = peg.value),
      peg$parseHere() &&
        ((start = peg.value),
        peg$parseLooks() &&
          ((looks = peg.value),
          peg.skip(peg$pattern11) &&
            peg.ok(build.line(start, peg.range(peg$0).end, looks ?? "other", indent.length, shell))))))
);

var peg$parseUnprompted = (peg$0, indent, rootPrompt, peg$3, peg$4, start, looks) => (
  (peg$0 = peg.pos),
  peg.skip(peg$pattern0) &&
    peg.capture(peg.pos, peg.skip(peg$pattern1)) &&
    ((indent = peg.value),
    peg.optional(
      peg.pos,
      peg.char("#") &&
        ((peg$3 = peg.value),
        peg.repeat(peg$parseBlank, 1) &&
          ((peg$4 = peg.value),
          peg.peek(peg.pos, peg$parseCurlCall()) &&
            options.rootPrompts &&
            peg.ok([peg$3, peg$4, undefined, undefined]))),
    ) &&
      ((rootPrompt = peg.value),
      peg$parseHere() &&
        ((start = peg.value),
        peg$parseLooks() &&
          ((looks = peg.value),
          looks &&
            peg.skip(peg$pattern11) &&
            peg.ok(build.line(start, peg.range(peg$0).end, looks, indent.length, rootPrompt && "posix"))))))
);

var peg$parsePrompt = () =>
  peg.attempt(peg.pos, peg.skip(peg$pattern19) && peg.skip(peg$pattern20) && peg.ok("powershell")) ||
  peg.attempt(peg.pos, peg.skip(peg$pattern21) && peg.ok("cmd")) ||
  peg.attempt(peg.pos, peg.skip(peg$pattern22) && peg.skip(peg$pattern23) && peg.ok("posix")) ||
  ((peg.attempt(peg.pos, peg.skip(peg$pattern24) && peg.skip(peg$pattern25)) ||
    (peg.skip(peg$pattern20) && peg.peek(peg.pos, peg$parseCurlCall()))) &&
    peg.ok("posix"));

var peg$parseLooks = () =>
  (peg.peek(
    peg.pos,
    peg.repeat(
      () =>
        !peg.peek(peg.pos, peg$parseCurlCall()) &&
        peg.skip(peg$pattern26) &&
        peg.optional(peg.pos, peg.skip(peg$pattern27) && peg.skip(peg$pattern4)),
    ) && peg$parseCurlCall(),
  ) &&
    peg.ok("curl")) ||
  (peg.peek(
    peg.pos,
    peg.attempt(
      peg.pos,
      peg.skip(peg$pattern28) && peg.oneOf(peg$pattern29) && peg.skipAll(peg$pattern30) && peg.char(";"),
    ) ||
      (peg.skip(peg$pattern31) && peg.skip(peg$pattern32)),
  ) &&
    peg.ok("block")) ||
  (peg.peek(
    peg.pos,
    peg.attempt(
      peg.pos,
      peg.optional(
        peg.pos,
        peg.attempt(peg.pos, peg.skip(peg$pattern33)) || (peg.anyCase("set") && peg.skip(peg$pattern34)),
      ) &&
        peg.skip(peg$pattern35) &&
        peg.char("="),
    ) ||
      (peg.skip(peg$pattern36) && peg.char("=")),
  ) &&
    peg.ok("assignment")) ||
  peg.ok(null);

var peg$parseCurlCall = (peg$0, peg$1, peg$2, peg$3, peg$4, peg$5, peg$6) =>
  peg.attempt(
    peg.pos,
    peg.repeat(
      (peg$0, peg$1, peg$2) =>
        (peg.literal("sudo") ||
          peg.literal("env") ||
          peg.literal("time") ||
          peg.literal("command") ||
          peg.char("&") ||
          (peg$parseName() &&
            ((peg$1 = peg.value),
            peg.char("=") &&
              ((peg$2 = peg.value),
              peg.repeat(() => peg.oneOf(peg$pattern37)) && peg.ok([peg$1, peg$2, peg.value]))))) &&
        ((peg$0 = peg.value), peg.repeat(peg$parseBlank, 1) && peg.ok([peg$0, peg.value])),
      0,
      8,
    ),
  ) &&
  ((peg$0 = peg.value),
  (peg.attempt(
    peg.pos,
    peg.char('"') &&
      ((peg$2 = peg.value),
      peg.attempt(
        peg.pos,
        peg.repeat(
          () => !peg.peek(peg.pos, peg.anyCase("curl")) && peg.oneOf(peg$pattern38) && peg.ok([undefined, peg.value]),
          0,
          200,
        ),
      ) && peg.ok([peg$2, peg.value])),
  ) ||
    peg.attempt(
      peg.pos,
      peg.repeat(
        () => !peg.peek(peg.pos, peg.anyCase("curl")) && peg.oneOf(peg$pattern39) && peg.ok([undefined, peg.value]),
        0,
        200,
      ),
    )) &&
    ((peg$1 = peg.value),
    peg.anyCase("curl") &&
      ((peg$3 = peg.value),
      peg.optional(peg.pos, peg.anyCase(".exe")) &&
        ((peg$4 = peg.value),
        peg.optional(peg.pos, peg.char('"')) &&
          ((peg$5 = peg.value),
          peg.repeat(() => peg.oneOf(peg$pattern40), 1) &&
            ((peg$6 = peg.value),
            peg$parseCurlArgument() && peg.ok([peg$0, peg$1, peg$3, peg$4, peg$5, peg$6, peg.value])))))));

var peg$parseCurlArgument = (peg$0, peg$1, peg$2, peg$3) =>
  peg.oneOf(peg$pattern43) ||
  peg.attempt(
    peg.pos,
    peg.repeat(() => peg.oneOf(peg$pattern44), 1) &&
      ((peg$0 = peg.value),
      peg.repeat(peg$parseBlank, 1) && ((peg$1 = peg.value), peg.literal("http") && peg.ok([peg$0, peg$1, peg.value]))),
  ) ||
  peg.literal("localhost") ||
  (peg.attempt(
    peg.pos,
    peg.repeat(() => peg.oneOf(peg$pattern45), 0, 200),
  ) &&
    ((peg$2 = peg.value),
    peg.oneOf(peg$pattern46) && ((peg$3 = peg.value), peg.oneOf(peg$pattern47) && peg.ok([peg$2, peg$3, peg.value]))));

var peg$parseProse = (peg$0, start, end, peg$3) =>
  peg.attempt(
    peg.pos,
    ((peg$0 = peg.pos),
    peg.skip(peg$pattern13) &&
      peg$parseHere() &&
      ((start = peg.value),
      peg.peek(peg.pos, peg$parseCurlCall()) &&
        peg.skip(peg$pattern14) &&
        peg$parseHere() &&
        ((end = peg.value), peg.skip(peg$pattern13) && peg.ok(build.code(start, end, peg.range(peg$0).end, "", 0))))),
  ) ||
  ((peg$3 = peg.pos),
  ((peg.skip(peg$pattern15) &&
    peg.repeat(() => peg.skip(peg$pattern16) || (peg.skip(peg$pattern13) && !peg.peek(peg.pos, peg$parseCurlCall()))) &&
    peg.skip(peg$pattern17)) ||
    peg.skip(peg$pattern18)) &&
    peg.ok(build.prose(peg.range(peg$3).end)));

var peg$parseName = (peg$0) =>
  peg.oneOf(peg$pattern41) &&
  ((peg$0 = peg.value), peg.repeat(() => peg.oneOf(peg$pattern42)) && peg.ok([peg$0, peg.value]));

var peg$parseBlank = () => peg.oneOf(peg$pattern29);

var peg$parseHere = (peg$0) => ((peg$0 = peg.pos), peg.ok(peg$0));

export const parse: ParseFunction = (input, options) => peg.run(peg$parseStretch, input, options);

export interface ParseOptions {
  filename?: string;
  startRule?: "Stretch";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
  input: string,
  options?: Options,
) => Options extends { startRule: infer StartRule } ? (StartRule extends "Stretch" ? Stretch : Stretch) : Stretch;

// These types were autogenerated by ts-pegjs
export type Stretch = build.PasteStretch;
export type Fence = unknown;
export type Prompted = unknown;
export type Unprompted = unknown;
export type Prompt = unknown;
export type Place = unknown;
export type Looks = unknown;
export type CurlCall = unknown;
export type CurlArgument = unknown;
export type Prose = unknown;
export type RestOfLine = unknown;
export type LineEnd = unknown;
export type Name = unknown;
export type Bom = unknown;
export type Blank = unknown;
export type Break = unknown;
export type Here = unknown;
