// What the parsers in generated/ run on. A rule is a function that tells whether it matched. If it did, it has
// moved `pos` and left its result for `value()`. If not, `pos` is for the enclosing choice to put back.
import { unexpected, type Span } from './diagnostic.js';

type Rule = () => boolean;

/** A character class, with its answers so far for ASCII (1 for yes, 2 for no): looking one up is faster than a match. */
type CharClass = RegExp & { known?: Uint8Array };

/* eslint-disable no-var -- `let` would cost a check on every read */
export var input = '';
export var options: unknown;
export var pos = 0;
/** The latest result. Each run makes a new holder: the garbage collector keeps no record of stores into young objects. */
var last: { value: unknown } = { value: undefined };
/** Where the match of the running action began. */
var began = 0;
/* eslint-enable no-var */

export function ok(result?: unknown): true {
  last.value = result;
  return true;
}

export const value = (): unknown => last.value;

/** Lets any expression stand among the steps of a sequence. Unlike `ok` it stores nothing, which is faster. */
export const done: (step: unknown) => true = () => true;

export function char(code: number): boolean {
  return pos < input.length && input.charCodeAt(pos) === code && done(pos++);
}

export function literal(expected: string): boolean {
  return (
    pos < input.length &&
    input.charCodeAt(pos) === expected.charCodeAt(0) &&
    input.startsWith(expected, pos) &&
    done((pos += expected.length))
  );
}

export function anyCase(lower: string): boolean {
  return (
    (input.charCodeAt(pos) | 32) === (lower.charCodeAt(0) | 32) &&
    input.slice(pos, pos + lower.length).toLowerCase() === lower &&
    done((pos += lower.length))
  );
}

function learn(members: CharClass): number {
  return ((members.known ??= new Uint8Array(128))[input.charCodeAt(pos)] = members.test(input.charAt(pos)) ? 1 : 2);
}

export function sees(members: CharClass): boolean {
  return pos < input.length && (members.known?.[input.charCodeAt(pos)] || learn(members)) === 1;
}

export function oneOf(members: CharClass): boolean {
  return sees(members) && done(pos++);
}

export function skip(pattern: RegExp): boolean {
  pattern.lastIndex = pos;
  return pattern.test(input) && ((pos = pattern.lastIndex), true);
}

/** Repeats a pattern that matches a bounded stretch, and tells whether it moved. */
export function skipAll(pattern: RegExp): boolean {
  const first = pos;
  for (let start = pos; skip(pattern) && pos - start >= STRETCH;) start = pos;
  return pos > first;
}

/** A regular expression keeps a record of each turn of a group, so a long run is matched this many turns at a time. */
export const STRETCH = 4096;

/** Moves to the next `stop`, or to the end. */
export function skipTo(stop?: string): true {
  const found = stop ? input.indexOf(stop, pos) : -1;
  pos = found < 0 ? input.length : found;
  return true;
}

// Each of these gets the position before an expression, and then whether the expression matched.

export function attempt(start: number, matched: boolean): boolean {
  if (!matched) pos = start;
  return matched;
}

/** The same, for an expression whose action comes next. */
export function act(start: number, matched: boolean): boolean {
  began = start;
  return attempt(start, matched);
}

export function optional(start: number, matched: boolean): true {
  return attempt(start, matched) || ok(null);
}

export function peek(start: number, matched: boolean): boolean {
  pos = start;
  return matched;
}

export function capture(start: number, matched: boolean): boolean {
  return matched && ok(input.slice(start, pos));
}

export function repeat(rule: Rule, min = 0, max?: number, delimiter?: Rule): boolean {
  if (!attempt(pos, rule())) return min === 0 && ok([]);
  // Most lists have one item, and an array that starts empty would take room for 17.
  const values = [last.value];
  while (values.length !== max && attempt(pos, (!delimiter || delimiter()) && rule())) values.push(last.value);
  return values.length >= min && ok(values);
}

// What an action, or a helper that it calls, can ask about its match.

export function offset(): number {
  return began;
}

export function text(): string {
  return input.slice(began, pos);
}

export function range(): Span {
  return { start: began, end: pos };
}

export function locate(source: string, start: number, end: number): void {
  input = source;
  began = start;
  pos = end;
}

/** Matches all of `source` from the offset `settings.from`. An action may start another run, after which its own goes on. */
export function run(rule: Rule, source: string, settings: { readonly from?: number } = {}): unknown {
  const outer = { input, options, pos, began, last };
  try {
    last = { value: undefined };
    options = settings;
    locate(source, 0, settings.from ?? 0);
    if (rule() && pos === input.length) return last.value;
    throw unexpected(input, pos);
  } finally {
    ({ input, options, pos, began, last } = outer);
  }
}
