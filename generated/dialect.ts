// Generated from grammar/dialect.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from "../src/base/shell.js";
import * as peg from "../src/base/peg.js";
import { input, options } from "../src/base/peg.js";

var peg$class0 = /[\r\n]/;
var peg$class1 = /[ \t]/;
var peg$class2 = /[\^`@\-]/;
var peg$class3 = /[^]/;
var peg$class4 = /[\\$<\r\n\^%"]/;
var peg$class5 = /[a-zA-Z]/;
var peg$class6 = /[:,\]]/;

var peg$parseDialect = (sign) =>
  peg.act(
    peg.pos,
    (peg.attempt(peg.pos, peg$parseLineSign()) ||
      (peg.skip(/(?:#[^\r\n]*)?/y) &&
        peg.repeat(
          () =>
            !peg.peek(peg.pos, peg$parseSign()) &&
            (peg.skip(/[ \t](?:#[^\r\n]*)?|[^ \t\r\n'"\\`$<]+|'[^']*'?/y) ||
              peg.attempt(
                peg.pos,
                peg.skip(/\$?/y) &&
                  peg.char(34) &&
                  peg.done(peg.skipAll(/(?:[^"\\]|\\[^]){1,4096}/y)) &&
                  peg.skip(/"?/y),
              ) ||
              peg.skip(/`[^`]*`/y) ||
              peg.attempt(peg.pos, peg.oneOf(peg$class0) && !options.oneLine && peg.skip(/(?:#[^\r\n]*)?/y)) ||
              peg.skip(/\\[^]?|[`$<]/y)),
        ) &&
        peg.optional(peg.pos, peg$parseSign()))) &&
      peg.done((sign = peg.value())) &&
      peg.skipTo(),
  ) && peg.ok(sign ?? (options.hasWindowsPath ? "cmd" : null));

var peg$parseSign = (peg$0, peg$1) =>
  peg.attempt(
    peg.pos,
    peg.oneOf(peg$class1) &&
      peg.sees(peg$class2) &&
      ((peg.act(
        peg.pos,
        peg.char(94) &&
          (peg.attempt(peg.pos, peg.skip(/[ \t]*[\r\n][\r\n]*/y) && peg.oneOf(peg$class3)) ||
            peg.skip(/[ \t]+--?[a-zA-Z]/y)),
      ) &&
        peg.ok("cmd")) ||
        (peg.act(
          peg.pos,
          peg.char(96) &&
            (peg.attempt(peg.pos, peg.skip(/[ \t]*[\r\n][\r\n]*/y) && peg.oneOf(peg$class3)) ||
              peg.skip(/[ \t]+(?:#|--?[a-zA-Z])/y)),
        ) &&
          peg.ok("powershell")) ||
        (peg.act(peg.pos, peg.skip(/\^"(?:\^[[{]|http|[^"^]*\^(?:"(?![^ \t\r\n])|[^a-zA-Z\d"]))/y)) && peg.ok("cmd")) ||
        (peg.act(
          peg.pos,
          peg.skip(/--%[ \t]/y) ||
            (peg.skip(/@['"][\r\n]/y) && (options.closesHereString ??= /[\r\n]['"]@/.test(input))),
        ) &&
          peg.ok("powershell"))),
  ) ||
  (peg.sees(peg$class4) &&
    ((peg.act(peg.pos, peg.skip(/\\[ \t]*[\r\n]|\$'|<</y)) && peg.ok("posix")) ||
      peg.attempt(peg.pos, peg.oneOf(peg$class0) && !options.oneLine && peg$parseLineSign()) ||
      (peg.act(peg.pos, peg.skip(/\^[\r\n]+"|%"[\dA-F][\dA-F]/y)) && peg.ok("cmd")) ||
      peg.attempt(
        peg.pos,
        peg.capture(peg.pos, peg.char(92)) &&
          peg.done((peg$0 = peg.value())) &&
          peg.capture(peg.pos, peg.oneOf(peg$class5)) &&
          peg.done((peg$1 = peg.value())) &&
          ((options.hasWindowsPath ||=
            /[ @<][A-Z]:\\.$/.test(input.slice(peg.pos - 5, peg.pos)) || input.startsWith("curl.exe", options.from)),
          false) &&
          peg.ok([peg$0, peg$1, undefined]),
      ) ||
      (peg.act(peg.pos, peg.skip(/\$\{?[eE]nv:[a-zA-Z_]/y)) && peg.ok("powershell")) ||
      (peg.peek(peg.pos, peg.char(34)) &&
        ((peg.act(
          peg.pos,
          peg.char(34) &&
            (peg.attempt(peg.pos, peg.skip(/[[{][[{ ]*"""?[^"$\r\n]+"""? ?/y) && peg.oneOf(peg$class6)) ||
              peg.attempt(
                peg.pos,
                peg.skip(/[^"\\]+/y) && /[=/ ]/.test(input[peg.pos - 1]) && peg.skip(/""[^"$\\\r\n]+""[";>]/y),
              ) ||
              peg.skip(
                /http[^"^& \r\n]*(?:\^&[a-zA-Z_]|\^\\[[{])|[^"^& \r\n]*\^&[^"]*" --compressed|Cookie: [^"`]*`\$/y,
              )),
        ) &&
          peg.ok("cmd")) ||
          (peg.act(
            peg.pos,
            peg.char(34) &&
              (peg.attempt(
                peg.pos,
                (peg.skip(/[[{][[{ ]*\\?/y) || (peg.skip(/[a-zA-Z_]\w*/y) && peg.char(61))) &&
                  peg.literal('`"') &&
                  peg.done(peg.skipAll(/(?:[^"`\r\n]|`\$){1,4096}/y)) &&
                  peg.literal('`"'),
              ) ||
                peg.skip(/http[^"`?]*\?`\$/y)),
          ) &&
            peg.ok("powershell")) ||
          (peg.char(34) &&
            peg.repeat(
              () =>
                peg.skipAll(/(?:[^"\\^$]|\\[^]){1,4096}/y) ||
                peg.skip(/(?!\^\\\^")(?!\^%\^)(?!\$\{?[eE]nv:[a-zA-Z_])[$^]/y),
            ) &&
            ((peg.act(peg.pos, peg.skip(/\^\\\^"|\^%\^/y)) && peg.ok("cmd")) ||
              (peg.act(peg.pos, peg.skip(/\$\{?[eE]nv:[a-zA-Z_]/y)) && peg.ok("powershell"))))))));

var peg$parseLineSign = () =>
  peg.skip(/(?!curl )[ \t\ufeff]*/y) &&
  ((peg.act(
    peg.pos,
    peg.anyCase("@echo off") ||
      peg.attempt(peg.pos, peg.anyCase("rem") && peg.oneOf(peg$class1)) ||
      peg.literal(":: ") ||
      peg.attempt(peg.pos, peg.anyCase("set") && peg.skip(/[ \t]+"?/y) && peg.skip(/[a-zA-Z_]\w*/y) && peg.char(61)) ||
      peg.skip(/"?[a-zA-Z]:\\/y) ||
      (peg.skip(/[a-zA-Z%][^ \t\r\n\\]*/y) &&
        peg.done(peg.skipAll(/(?:\\(?!curl)[^ \t\r\n\\]+){1,4096}/y)) &&
        peg.literal("\\curl")),
  ) &&
    peg.ok("cmd")) ||
    (peg.act(peg.pos, peg.skip(/curl\.exe [^%'$\r\n]*%[A-Z][A-Z\d_]*%(?![\dA-F][\dA-F])/y)) && peg.ok("cmd")) ||
    (peg.act(peg.pos, peg.skip(/(?:export )?/y) && peg.skip(/[a-zA-Z_]\w*/y) && peg.char(61)) && peg.ok("posix")) ||
    (peg.act(
      peg.pos,
      peg.skip(/&[ \t]+['"$.a-zA-Z]|\.\\[a-zA-Z]/y) ||
        peg.attempt(peg.pos, peg.skip(/\$[a-zA-Z_]\w*(?::[a-zA-Z_]\w*)?[ \t]*/y) && peg.char(61)) ||
        peg.literal("<#") ||
        (peg.skip(/(?:foreach|for|try)[ \t]*/y) && peg.skip(/\(\$|\{/y)),
    ) &&
      peg.ok("powershell")));

export const parse: ParseFunction = (input, options) => peg.run(peg$parseDialect, input, options);

export interface ParseOptions {
  filename?: string;
  startRule?: "Dialect";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
  input: string,
  options?: Options,
) => Options extends { startRule: infer StartRule } ? (StartRule extends "Dialect" ? Dialect : Dialect) : Dialect;

// These types were autogenerated by ts-pegjs
export type Dialect = build.Shell | null;
export type Sign = unknown;
export type OtherSign = unknown;
export type LineSign = unknown;
export type ContinuationSign = unknown;
export type WordSign = unknown;
export type QuotedSign = unknown;
export type Query = unknown;
export type Step = unknown;
export type EnvironmentVariable = unknown;
export type AfterSeparator = unknown;
export type Option = unknown;
export type Name = unknown;
export type Blank = unknown;
export type Break = unknown;
