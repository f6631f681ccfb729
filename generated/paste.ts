// Generated from grammar/paste.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from "../src/syntax/build-paste.js";
import * as peg from "../src/base/peg.js";
import { input, options } from "../src/base/peg.js";

var peg$class0 = /[^]/;
var peg$class1 = /[^ \t\r\n|;&(]/;
var peg$class2 = /[^"\r\n]/;
var peg$class3 = /[^ \t\r\n`(|;]/;
var peg$class4 = /[ \t\xa0]/;
var peg$class5 = /[ \t]/;
var peg$class6 = /[a-zA-Z_]/;
var peg$class7 = /[\w]/;
var peg$class8 = /[\-\u2013\u2014'"\u2018\u201c$%\^`\\]/;
var peg$class9 = /[A-Z]/;
var peg$class10 = /[^ \t\r\n.:/]/;
var peg$class11 = /[.:/]/;
var peg$class12 = /[^ \t\r\n]/;

var peg$parseStretch = (stretch) =>
  peg.act(
    peg.pos,
    (peg$parseFence() || peg$parsePrompted() || peg$parseUnprompted() || peg$parseProse()) &&
      peg.ok((stretch = peg.value)) &&
      peg.skipTo(),
  ) && peg.ok(stretch);

var peg$parseFence = (indent, open, language, start, isCall, end) =>
  peg.act(
    peg.pos,
    peg.skip(/\ufeff?/y) &&
      peg.capture(peg.pos, peg.skip(/[ \t]*/y)) &&
      peg.ok((indent = peg.value)) &&
      peg.capture(peg.pos, peg.skip(/(?:````*|~~~~*)/y)) &&
      peg.ok((open = peg.value)) &&
      peg.skip(/[ \t]*/y) &&
      peg.capture(peg.pos, peg.skip(/[\w\-]*/y)) &&
      peg.ok((language = peg.value)) &&
      !peg.peek(
        peg.pos,
        language === "curl" &&
          peg.skip(/[ \t]+/y) &&
          peg.skip(
            /(?:[\-\u2013\u2014'"\u2018\u201c$%\^`\\]|[A-Z]+[ \t]+http|localhost|(?![\d.]+ \()[^ \t\r\n.:/]{0,200}[.:/][^ \t\r\n])/y,
          ),
      ) &&
      peg.skip(/[^`\r\n]*(?:\r\n|[\r\n])/y) &&
      peg$parseHere() &&
      peg.ok((start = peg.value)) &&
      peg.optional(
        peg.pos,
        peg.act(peg.pos, peg.peek(peg.pos, peg.skip(/[ \t]*/y) && peg$parseCurlCall())) && peg.ok(true),
      ) &&
      peg.ok((isCall = peg.value)) &&
      peg.repeat(
        (mark) =>
          peg.sees(peg$class0) &&
          !peg.peek(
            peg.pos,
            peg.skip(/[ \t]*/y) &&
              peg.capture(peg.pos, peg.skip(/[`~]+/y)) &&
              peg.ok((mark = peg.value)) &&
              mark.startsWith(open) &&
              peg.skip(/[ \t]*/y) &&
              peg.skip(/(?:(?:\r\n|[\r\n])|(?![^]))/y),
          ) &&
          peg.skip(/(?:[^\r\n]+(?:\r\n|[\r\n])?|(?:\r\n|[\r\n]))/y),
      ) &&
      peg$parseHere() &&
      peg.ok((end = peg.value)) &&
      peg.skip(/(?:[^\r\n]+(?:\r\n|[\r\n])?|(?:\r\n|[\r\n]))?/y),
  ) && peg.ok(build.code(start, end, peg.range().end, language, indent.length, isCall));

var peg$parsePrompted = (indent, shell, start, looks) =>
  peg.act(
    peg.pos,
    peg.skip(/\ufeff?/y) &&
      peg.capture(peg.pos, peg.skip(/[ \t]*/y)) &&
      peg.ok((indent = peg.value)) &&
      peg.skip(/(?:\([\w.\-]+\)[ \t]+)?/y) &&
      ((peg.act(peg.pos, peg.skip(/PS(?:[ \t][^>\r\n]{0,200})?/y) && peg.skip(/>[ \t]*/y)) && peg.ok("powershell")) ||
        (peg.act(peg.pos, peg.skip(/[a-zA-Z]:\\[^>"\r\n]{0,200}>[ \t]*/y)) && peg.ok("cmd")) ||
        (peg.act(
          peg.pos,
          peg.skip(/(?:\[[^\]\r\n]{1,100}\]|[\w.\-]+@[^$#%\r\n]{1,100}|bash-[\d.]+|[~/][^$#% \r\n]* ?)?/y) &&
            (peg.attempt(peg.pos, peg.skip(/[$%\u276f\u03bb][ \t]+/y)) ||
              (peg.skip(/\u279c[ \t]+/y) && peg.peek(peg.pos, peg$parseCurlCall()))),
        ) &&
          peg.ok("posix")) ||
        (peg.act(
          peg.pos,
          peg.attempt(
            peg.pos,
            peg.skip(/(?:\[[^\]\r\n]{1,100}\]|[\w.\-]+@[^$#%\r\n]{1,100}|bash-[\d.]+|[~/][^$#% \r\n]* ?)/y) &&
              peg.skip(/#[ \t]+/y),
          ) ||
            ((peg.attempt(peg.pos, peg.skip(/[\-*][ \t]/y)) ||
              peg.attempt(peg.pos, peg.skip(/[\d]+\.[ \t]/y)) ||
              peg.literal("RUN ") ||
              peg.attempt(peg.pos, peg.skip(/[!@](?=curl)/y)) ||
              peg.attempt(peg.pos, peg.skip(/[^'"`|;&=#$%>\u2717\r\n]{0,80}[$%>\u2717]/y)) ||
              (peg.skip(/\u279c[ \t]+/y) && peg.skip(/[^ \r\n]+/y))) &&
              peg.skip(/[ \t]*/y) &&
              peg.peek(peg.pos, peg$parseCurlCall())),
        ) &&
          peg.ok("posix"))) &&
      peg.ok((shell = peg.value)) &&
      peg$parseHere() &&
      peg.ok((start = peg.value)) &&
      peg$parseLooks() &&
      peg.ok((looks = peg.value)) &&
      peg.skip(/(?:[^\r\n]+(?:\r\n|[\r\n])?|(?:\r\n|[\r\n]))?/y),
  ) && peg.ok(build.line(start, peg.range().end, looks ?? "other", indent.length, shell));

var peg$parseUnprompted = (indent, rootPrompt, peg$2, peg$3, start, looks) =>
  peg.act(
    peg.pos,
    peg.skip(/\ufeff?/y) &&
      peg.capture(peg.pos, peg.skip(/[ \t]*/y)) &&
      peg.ok((indent = peg.value)) &&
      peg.optional(
        peg.pos,
        peg.char("#") &&
          peg.ok((peg$2 = peg.value)) &&
          peg.repeat(peg$parseBlank, 1) &&
          peg.ok((peg$3 = peg.value)) &&
          peg.peek(peg.pos, peg$parseCurlCall()) &&
          options.rootPrompts &&
          peg.ok([peg$2, peg$3, undefined, undefined]),
      ) &&
      peg.ok((rootPrompt = peg.value)) &&
      peg$parseHere() &&
      peg.ok((start = peg.value)) &&
      peg$parseLooks() &&
      peg.ok((looks = peg.value)) &&
      looks &&
      peg.skip(/(?:[^\r\n]+(?:\r\n|[\r\n])?|(?:\r\n|[\r\n]))?/y),
  ) && peg.ok(build.line(start, peg.range().end, looks, indent.length, rootPrompt && "posix"));

var peg$parseLooks = () =>
  (peg.act(
    peg.pos,
    peg.peek(
      peg.pos,
      peg.repeat(
        () =>
          !peg.peek(peg.pos, peg$parseCurlCall()) &&
          peg.skip(/[^|;&(\r\n]*[|;&(][ \t]*/y) &&
          peg.optional(peg.pos, peg.skip(/(?:do|then)/y) && peg.skip(/[ \t]+/y)),
      ) && peg$parseCurlCall(),
    ),
  ) &&
    peg.ok("curl")) ||
  (peg.act(
    peg.pos,
    peg.peek(
      peg.pos,
      peg.attempt(
        peg.pos,
        peg.skip(/(?:if|for|while|until)/y) &&
          peg.oneOf(peg$class5) &&
          peg.skipAll(/(?:(?!;[ \t]*(?:then|do))[^\r\n]){1,4096}/y) &&
          peg.char(";"),
      ) ||
        (peg.skip(/[a-zA-Z_][\w]*[ \t]*/y) && peg.skip(/\(\)[ \t]*\{/y)),
    ),
  ) &&
    peg.ok("block")) ||
  (peg.act(
    peg.pos,
    peg.peek(
      peg.pos,
      peg.attempt(
        peg.pos,
        peg.optional(
          peg.pos,
          peg.attempt(peg.pos, peg.skip(/export[ \t]+/y)) || (peg.anyCase("set") && peg.skip(/[ \t]+"?/y)),
        ) &&
          peg.skip(/[a-zA-Z_][\w]*/y) &&
          peg.char("="),
      ) ||
        (peg.skip(/\$[a-zA-Z_][\w]*(?::[a-zA-Z_][\w]*)?[ \t]*/y) && peg.char("=")),
    ),
  ) &&
    peg.ok("assignment")) ||
  (peg.act(peg.pos, true) && peg.ok(null));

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
            peg.ok((peg$1 = peg.value)) &&
            peg.char("=") &&
            peg.ok((peg$2 = peg.value)) &&
            peg.repeat(() => peg.oneOf(peg$class1)) &&
            peg.ok([peg$1, peg$2, peg.value]))) &&
        peg.ok((peg$0 = peg.value)) &&
        peg.repeat(peg$parseBlank, 1) &&
        peg.ok([peg$0, peg.value]),
      0,
      8,
    ),
  ) &&
  peg.ok((peg$0 = peg.value)) &&
  (peg.attempt(
    peg.pos,
    peg.char('"') &&
      peg.ok((peg$2 = peg.value)) &&
      peg.attempt(
        peg.pos,
        peg.repeat(
          () => !peg.peek(peg.pos, peg.anyCase("curl")) && peg.oneOf(peg$class2) && peg.ok([undefined, peg.value]),
          0,
          200,
        ),
      ) &&
      peg.ok([peg$2, peg.value]),
  ) ||
    peg.attempt(
      peg.pos,
      peg.repeat(
        () => !peg.peek(peg.pos, peg.anyCase("curl")) && peg.oneOf(peg$class3) && peg.ok([undefined, peg.value]),
        0,
        200,
      ),
    )) &&
  peg.ok((peg$1 = peg.value)) &&
  peg.anyCase("curl") &&
  peg.ok((peg$3 = peg.value)) &&
  peg.optional(peg.pos, peg.anyCase(".exe")) &&
  peg.ok((peg$4 = peg.value)) &&
  peg.optional(peg.pos, peg.char('"')) &&
  peg.ok((peg$5 = peg.value)) &&
  peg.repeat(() => peg.oneOf(peg$class4), 1) &&
  peg.ok((peg$6 = peg.value)) &&
  peg$parseCurlArgument() &&
  peg.ok([peg$0, peg$1, peg$3, peg$4, peg$5, peg$6, peg.value]);

var peg$parseCurlArgument = (peg$0, peg$1, peg$2, peg$3) =>
  peg.oneOf(peg$class8) ||
  peg.attempt(
    peg.pos,
    peg.repeat(() => peg.oneOf(peg$class9), 1) &&
      peg.ok((peg$0 = peg.value)) &&
      peg.repeat(peg$parseBlank, 1) &&
      peg.ok((peg$1 = peg.value)) &&
      peg.literal("http") &&
      peg.ok([peg$0, peg$1, peg.value]),
  ) ||
  peg.literal("localhost") ||
  (peg.skip(/(?![\d.]+ \()/y) &&
    peg.attempt(
      peg.pos,
      peg.repeat(() => peg.oneOf(peg$class10), 0, 200),
    ) &&
    peg.ok((peg$2 = peg.value)) &&
    peg.oneOf(peg$class11) &&
    peg.ok((peg$3 = peg.value)) &&
    peg.oneOf(peg$class12) &&
    peg.ok([undefined, peg$2, peg$3, peg.value]));

var peg$parseProse = (start, code, end) =>
  (peg.act(
    peg.pos,
    peg.skip(/`+/y) &&
      peg$parseHere() &&
      peg.ok((start = peg.value)) &&
      peg.peek(peg.pos, peg.skip(/[ \t]*/y) && peg$parseCurlCall()) &&
      peg.capture(peg.pos, peg.skip(/[^`\r\n]*/y)) &&
      peg.ok((code = peg.value)) &&
      peg$parseHere() &&
      peg.ok((end = peg.value)) &&
      peg.skip(/`+/y) &&
      /:\/\/|\w\.\w|localhost|\$/.test(code),
  ) &&
    peg.ok(build.code(start, end, peg.range().end, "", 0))) ||
  (peg.act(
    peg.pos,
    (peg.skip(/(?:[^`\r\n]+|`+)/y) &&
      peg.repeat(
        () =>
          peg.skip(/[^`\r\n]+/y) || (peg.skip(/`+/y) && !peg.peek(peg.pos, peg.skip(/[ \t]*/y) && peg$parseCurlCall())),
      ) &&
      peg.skip(/(?:\r\n|[\r\n])?/y)) ||
      peg.skip(/(?:\r\n|[\r\n])/y),
  ) &&
    peg.ok(build.prose(peg.range().end)));

var peg$parseName = (peg$0) =>
  peg.oneOf(peg$class6) &&
  peg.ok((peg$0 = peg.value)) &&
  peg.repeat(() => peg.oneOf(peg$class7)) &&
  peg.ok([peg$0, peg.value]);

var peg$parseBlank = () => peg.oneOf(peg$class5);

var peg$parseHere = () => peg.act(peg.pos, true) && peg.ok(peg.offset());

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
export type Lead = unknown;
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
