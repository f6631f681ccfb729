// Generated from grammar/dialect.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from "../src/base/shell.js";
import * as peg from "../src/base/peg.js";
import { input, options } from "../src/base/peg.js";

var peg$pattern0 = /(?:#[^\r\n]*)?/y;
var peg$pattern1 = /[ \t\ufeff]*/y;
var peg$pattern2 = /[ \t]/;
var peg$pattern3 = /[ \t]+"?/y;
var peg$pattern4 = /[a-zA-Z_][\w]*/y;
var peg$pattern5 = /"?[a-zA-Z]:\\/y;
var peg$pattern6 = /&[ \t]+['"$.a-zA-Z]/y;
var peg$pattern7 = /\.\\[a-zA-Z]/y;
var peg$pattern8 = /\$[a-zA-Z_][\w]*(?::[a-zA-Z_][\w]*)?[ \t]*/y;
var peg$pattern9 = /(?:\\[ \t]*[\r\n]|\$'|<<)/y;
var peg$pattern10 = /[\r\n]/;
var peg$pattern11 = /[a-zA-Z_]/;
var peg$pattern12 = /[^ \t\r\n'"\\`$<]/;
var peg$pattern13 = /[^']/;
var peg$pattern14 = /[^"\\]/;
var peg$pattern15 = /[^]/;
var peg$pattern16 = /[^`]/;
var peg$pattern17 = /[^\r\n]/;
var peg$pattern18 = /[`$<]/;
var peg$pattern19 = /\^[ \t]*[\r\n][\r\n]*/y;
var peg$pattern20 = /(?![\r\n])[^]/y;
var peg$pattern21 = /`[ \t]*[\r\n][\r\n]*/y;
var peg$pattern22 = /\^"(?:\^[[{]|http|[^"\^]*\^(?:"(?![^ \t\r\n])|[^a-zA-Z\d"]))/y;
var peg$pattern23 = /(?:--%[ \t]|@['"][\r\n])/y;
var peg$pattern24 = /"(?:[[{][[{ ]*""[^"\r\n]+""[:,\]]|http[^"\^& \r\n]*(?:\^&[a-zA-Z_]|"%"[\da-fA-F]))/y;
var peg$pattern25 = /"[[{][[{ ]*\\?/y;
var peg$pattern26 = /(?:[^"\\\^$]|\\[^]|(?!\^\\\^")(?!\^%\^)(?!\$env:)[$\^]){1,4096}/y;
var peg$pattern27 = /(?:\^\\\^"|\^%\^)/y;
var peg$pattern28 = /\$env:[a-zA-Z_]/y;

var peg$parseDialect = (sign) =>
  (peg.attempt(peg.pos, peg$parseLineSign()) ||
    (peg.skip(peg$pattern0) &&
      peg.repeat(() => !peg.peek(peg.pos, peg$parseSign()) && peg$parseStep()) &&
      peg.optional(peg.pos, peg$parseSign()))) &&
  ((sign = peg.value), peg.skipTo() && peg.ok(sign));

var peg$parseSign = () =>
  (peg.skip(peg$pattern9) && peg.ok("posix")) ||
  peg.attempt(peg.pos, peg.oneOf(peg$pattern2) && peg$parseContinuationSign()) ||
  peg.attempt(peg.pos, peg.oneOf(peg$pattern10) && !options.oneLine && peg$parseLineSign()) ||
  peg.attempt(peg.pos, peg.oneOf(peg$pattern2) && peg$parseWordSign()) ||
  peg.attempt(peg.pos, peg.anyCase("$env:") && peg.oneOf(peg$pattern11) && peg.ok("powershell")) ||
  (peg.peek(peg.pos, peg.char('"')) && peg$parseQuotedSign());

var peg$parseLineSign = () =>
  peg.skip(peg$pattern1) &&
  (peg.attempt(
    peg.pos,
    (peg.anyCase("@echo off") ||
      peg.attempt(peg.pos, peg.anyCase("rem") && peg.oneOf(peg$pattern2)) ||
      peg.literal(":: ") ||
      peg.attempt(peg.pos, peg.anyCase("set") && peg.skip(peg$pattern3) && peg.skip(peg$pattern4) && peg.char("=")) ||
      peg.skip(peg$pattern5)) &&
      peg.ok("cmd"),
  ) ||
    ((peg.attempt(peg.pos, peg.skip(peg$pattern6)) ||
      peg.attempt(peg.pos, peg.skip(peg$pattern7)) ||
      peg.attempt(peg.pos, peg.skip(peg$pattern8) && peg.char("=")) ||
      peg.literal("<#")) &&
      peg.ok("powershell")));

var peg$parseContinuationSign = () =>
  peg.attempt(peg.pos, peg.skip(peg$pattern19) && peg.skip(peg$pattern20) && peg.ok("cmd")) ||
  (peg.skip(peg$pattern21) && peg.oneOf(peg$pattern15) && peg.ok("powershell"));

var peg$parseWordSign = () =>
  peg.attempt(peg.pos, peg.skip(peg$pattern22) && peg.ok("cmd")) || (peg.skip(peg$pattern23) && peg.ok("powershell"));

var peg$parseQuotedSign = () =>
  peg.attempt(peg.pos, peg.skip(peg$pattern24) && peg.ok("cmd")) ||
  peg.attempt(peg.pos, peg.skip(peg$pattern25) && peg.literal('`"') && peg.ok("powershell")) ||
  (peg.char('"') &&
    peg.skipAll(peg$pattern26) &&
    ((peg.skip(peg$pattern27) && peg.ok("cmd")) || (peg.skip(peg$pattern28) && peg.ok("powershell"))));

var peg$parseStep = (peg$0, peg$1, peg$2, peg$3, peg$4, peg$5, peg$6, peg$7, peg$8, peg$9) =>
  peg.repeat(() => peg.oneOf(peg$pattern12), 1) ||
  (peg.char("'") &&
    ((peg$0 = peg.value),
    peg.repeat(() => peg.oneOf(peg$pattern13)) &&
      ((peg$1 = peg.value), peg.optional(peg.pos, peg.char("'")) && peg.ok([peg$0, peg$1, peg.value])))) ||
  (peg.char('"') &&
    ((peg$2 = peg.value),
    peg.repeat(
      (peg$0) =>
        peg.oneOf(peg$pattern14) ||
        (peg.char("\\") && ((peg$0 = peg.value), peg.oneOf(peg$pattern15) && peg.ok([peg$0, peg.value]))),
    ) && ((peg$3 = peg.value), peg.optional(peg.pos, peg.char('"')) && peg.ok([peg$2, peg$3, peg.value])))) ||
  peg.attempt(
    peg.pos,
    peg.char("`") &&
      ((peg$4 = peg.value),
      peg.repeat(() => peg.oneOf(peg$pattern16)) &&
        ((peg$5 = peg.value), peg.char("`") && peg.ok([peg$4, peg$5, peg.value]))),
  ) ||
  peg.attempt(
    peg.pos,
    (peg$parseBlank() || (peg$parseBreak() && ((peg$7 = peg.value), !options.oneLine && peg.ok([peg$7, undefined])))) &&
      ((peg$6 = peg.value),
      peg.optional(
        peg.pos,
        peg.char("#") &&
          ((peg$8 = peg.value), peg.repeat(() => peg.oneOf(peg$pattern17)) && peg.ok([peg$8, peg.value])),
      ) && peg.ok([peg$6, peg.value])),
  ) ||
  (peg.char("\\") &&
    ((peg$9 = peg.value), peg.optional(peg.pos, peg.oneOf(peg$pattern15)) && peg.ok([peg$9, peg.value]))) ||
  peg.oneOf(peg$pattern18);

var peg$parseBlank = () => peg.oneOf(peg$pattern2);

var peg$parseBreak = () => peg.oneOf(peg$pattern10);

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
export type LineSign = unknown;
export type ContinuationSign = unknown;
export type WordSign = unknown;
export type QuotedSign = unknown;
export type Query = unknown;
export type Step = unknown;
export type Name = unknown;
export type Blank = unknown;
export type Break = unknown;
