// Small combinators for generating text. Earlier alternatives are what a failure shrinks to.
import fc from 'fast-check';

export type Text = fc.Arbitrary<string>;

const lift = (part: Text | string): Text => (typeof part === 'string' ? fc.constant(part) : part);

/** A template whose holes are generated. Backslashes are JavaScript's. */
export function text(literals: TemplateStringsArray, ...holes: (Text | string)[]): Text {
  return fc
    .tuple(...holes.map(lift))
    .map((values) => literals.reduce((all, literal, index) => all + values[index - 1] + literal));
}

export function either(...choices: (Text | string)[]): Text {
  return choices.every((choice) => typeof choice === 'string')
    ? fc.constantFrom(...choices)
    : fc.oneof({ withCrossShrink: true }, ...choices.map(lift));
}

/** One of the words of a list that is separated by spaces. */
export const oneOf = (words: string): Text => either(...words.split(' '));

export const maybe = (part: Text | string): Text => either('', part);

/** Mostly `usual`, for where `odd` would end most cases early. */
export function rarely(odd: Text | string, usual: Text | string = ''): Text {
  return fc.oneof(
    { withCrossShrink: true },
    { arbitrary: lift(usual), weight: 11 },
    { arbitrary: lift(odd), weight: 1 },
  );
}

export function several(part: Text, minLength: number, maxLength: number, separator = ''): Text {
  return fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
}

export const integer = (min: number, max: number): Text => fc.integer({ min, max }).map(String);

/** The choices, where a condition holds. */
export const onlyIf = <T extends unknown[]>(condition: boolean, ...choices: T): T[number][] =>
  condition ? choices : [];
