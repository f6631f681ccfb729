// Generated from grammar/arithmetic.peggy by `npm run generate`. Do not edit.
// @ts-nocheck
import * as build from "../src/expand/build-arithmetic.js";
import * as peg from "../src/base/peg.js";
import { input, options } from "../src/base/peg.js";

var peg$pattern0 = /[ \t\r\n]*/y;
var peg$pattern1 = /(?:<<|>>|[\-+*/%&|\^])?/y;
var peg$pattern2 = /=(?!=)[ \t\r\n]*/y;
var peg$pattern3 = /\?[ \t\r\n]*/y;
var peg$pattern4 = /:[ \t\r\n]*/y;
var peg$pattern5 = /[a-zA-Z_][\w]*(?:\[[^\]]+\])?/y;
var peg$pattern6 = /[\-+!~]/;
var peg$pattern7 = /\([ \t\r\n]*/y;
var peg$pattern8 = /(?:\|\||&&|\*\*|<<|>>|[<>=!]=|[\-+*/%&|\^<>])/y;
var peg$pattern9 = /0[xX]/y;
var peg$pattern10 = /[\da-zA-Z]*/y;
var peg$pattern11 = /[\d]+/y;
var peg$pattern12 = /[\da-zA-Z]+/y;
var peg$pattern13 = /[\d][\da-zA-Z_]*/y;

var peg$parseArithmetic = (value, rest) =>
  peg.skip(peg$pattern0) &&
  peg.optional(peg.pos, peg$parseComma()) &&
  ((value = peg.value),
  peg.capture(peg.pos, peg.skipTo()) &&
    ((rest = peg.value), peg.ok(rest ? build.malformed() : (value ?? build.constant("0", 10)))));

var peg$parseComma = (head, tail) =>
  peg$parseAssignment() &&
  ((head = peg.value),
  peg.repeat(
    (peg$0) =>
      peg.char(",") &&
      ((peg$0 = peg.value), peg.skip(peg$pattern0) && peg$parseAssignment() && peg.ok([peg$0, peg.value])),
  ) && ((tail = peg.value), peg.ok(build.binary(head, tail))));

var peg$parseAssignment = (name, operator, value, test, branches, peg$5) =>
  peg.attempt(
    peg.pos,
    peg$parseName() &&
      ((name = peg.value),
      peg.capture(peg.pos, peg.skip(peg$pattern1)) &&
        ((operator = peg.value),
        peg.skip(peg$pattern2) &&
          peg$parseNested() &&
          ((value = peg.value), peg.ok(build.assign(name, operator, value))))),
  ) ||
  (peg$parseBinary() &&
    ((test = peg.value),
    peg.optional(
      peg.pos,
      peg.skip(peg$pattern3) &&
        peg$parseNested() &&
        ((peg$5 = peg.value), peg.skip(peg$pattern4) && peg$parseNested() && peg.ok([peg$5, peg.value])),
    ) && ((branches = peg.value), peg.ok(branches ? build.choose(test, ...branches) : test))));

var peg$parseNested = (value) =>
  peg$parseEnter() &&
  (peg.attempt(peg.pos, peg$parseAssignment()) || peg$parseMalformed()) &&
  ((value = peg.value), peg.ok((options.budget.leave(), value)));

var peg$parseBinary = (head, tail) =>
  peg$parseUnary() &&
  ((head = peg.value),
  peg.repeat(
    (peg$0) =>
      peg$parseOperator() &&
      ((peg$0 = peg.value),
      peg.skip(peg$pattern0) &&
        (peg.attempt(peg.pos, peg$parseUnary()) || peg$parseMalformed()) &&
        peg.ok([peg$0, peg.value])),
  ) && ((tail = peg.value), peg.ok(build.binary(head, tail))));

var peg$parseOperator = () => peg.capture(peg.pos, peg.skip(peg$pattern8));

var peg$parseUnary = (operator, name, operand, peg$3, value) =>
  peg.attempt(
    peg.pos,
    (peg.literal("++") || peg.literal("--")) &&
      ((operator = peg.value),
      peg.skip(peg$pattern0) &&
        peg$parseName() &&
        ((name = peg.value), peg.ok(build.assign(name, operator[0], build.constant("1", 10))))),
  ) ||
  peg.attempt(
    peg.pos,
    peg.oneOf(peg$pattern6) &&
      ((operator = peg.value),
      peg.skip(peg$pattern0) &&
        peg$parseEnter() &&
        (peg.attempt(peg.pos, peg$parseUnary()) || peg$parseMalformed()) &&
        ((operand = peg.value), peg.ok((options.budget.leave(), build.unary(operator, operand))))),
  ) ||
  peg.attempt(
    peg.pos,
    peg$parseName() &&
      ((name = peg.value),
      peg.optional(peg.pos, peg.literal("++") || peg.literal("--")) &&
        ((operator = peg.value), peg.skip(peg$pattern0) && peg.ok(build.read(name, operator)))),
  ) ||
  peg.attempt(peg.pos, peg$parseNumber() && ((peg$3 = peg.value), peg.skip(peg$pattern0) && peg.ok(peg$3))) ||
  (peg.skip(peg$pattern7) &&
    peg$parseEnter() &&
    peg.optional(peg.pos, peg$parseComma()) &&
    ((value = peg.value),
    (peg.char(")") || peg$parseMalformed()) &&
      peg.skip(peg$pattern0) &&
      peg.ok((options.budget.leave(), value ?? build.malformed()))));

var peg$parseNumber = (digits, radix) =>
  peg.attempt(
    peg.pos,
    peg.skip(peg$pattern9) &&
      peg.capture(peg.pos, peg.skip(peg$pattern10)) &&
      ((digits = peg.value), peg.ok(build.constant(digits, 16))),
  ) ||
  peg.attempt(
    peg.pos,
    peg.capture(peg.pos, peg.skip(peg$pattern11)) &&
      ((radix = peg.value),
      peg.char("#") &&
        peg.capture(peg.pos, peg.skip(peg$pattern12)) &&
        ((digits = peg.value), peg.ok(build.constant(digits, Number(radix))))),
  ) ||
  (peg.capture(peg.pos, peg.skip(peg$pattern13)) &&
    ((digits = peg.value), peg.ok(build.constant(digits, digits[0] === "0" ? 8 : 10))));

var peg$parseName = (peg$0) =>
  peg.capture(peg.pos, peg.skip(peg$pattern5)) && ((peg$0 = peg.value), peg.skip(peg$pattern0) && peg.ok(peg$0));

var peg$parseEnter = () => (options.budget.enter(options.span), true) && peg.ok();

var peg$parseMalformed = () => peg.ok(build.malformed());

export const parse: ParseFunction = (input, options) => peg.run(peg$parseArithmetic, input, options);

export interface ParseOptions {
  filename?: string;
  startRule?: "Arithmetic";
  tracer?: any;
  [key: string]: any;
}
export type ParseFunction = <Options extends ParseOptions>(
  input: string,
  options?: Options,
) => Options extends { startRule: infer StartRule }
  ? StartRule extends "Arithmetic"
    ? Arithmetic
    : Arithmetic
  : Arithmetic;

// These types were autogenerated by ts-pegjs
export type Arithmetic = build.Calculation;
export type Comma = unknown;
export type Assignment = unknown;
export type Nested = unknown;
export type Binary = unknown;
export type Operator = unknown;
export type Unary = unknown;
export type Number_1 = any;
export type Name = unknown;
export type Enter = unknown;
export type Malformed = unknown;
export type _ = unknown;
