// Arguments, and every way to write one so that a shell reads it back.
import fc from 'fast-check';
import { either, onlyIf, several, type Text } from './text.js';

export type Dialect = 'bash' | 'dash' | 'zsh';

export const singleQuote = (value: string): string => `'${value.replaceAll("'", `'\\''`)}'`;

const doubleQuote = (value: string): string => `"${value.replace(/["$`\\]/g, '\\$&')}"`;

const backslashes = (value: string): string =>
  value.replace(/[^\w\n./:@%+-]/gu, '\\$&').replaceAll('\n', "'\n'") || "''";

const ansiLetters = (value: string): string =>
  `$'${value.replace(/['\\\n\t\r]/g, (char) => `\\${{ '\n': 'n', '\t': 't', '\r': 'r' }[char] ?? char}`)}'`;

const ansiBytes =
  (prefix: string, radix: number, width: number) =>
  (value: string): string =>
    `$'${[...Buffer.from(value)].map((byte) => prefix + byte.toString(radix).padStart(width, '0')).join('')}'`;

function ansiUnicode(value: string): string {
  const codes = [...value].map((char) => (char.codePointAt(0) ?? 0).toString(16));
  return `$'${codes.map((code) => (code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`)).join('')}'`;
}

function stylesOf(dialect: Dialect): ((value: string) => string)[] {
  return [
    singleQuote,
    doubleQuote,
    backslashes,
    (value) => `${doubleQuote(value).slice(0, -1)}\\\n"`,
    (value) => `${backslashes(value)}\\\n`,
    ...onlyIf(dialect !== 'dash', ansiLetters, ansiBytes('\\x', 16, 2), ansiBytes('\\', 8, 3), ansiUnicode),
    ...onlyIf(dialect === 'bash', (value: string) => `$${doubleQuote(value)}`),
  ];
}

/** No NUL, which an argument cannot hold, and neither U+0001 nor U+007F, which bash uses as marks and can double. */
export const awkwardText: Text = several(
  either(...'ab1 \t\n\r\'"\\$`!#&;|<>(){}[]*?~=,.-%^:@/\x1bé€😀\u00a0\u200b\u2018\u2019\u201c\u201d\u2013\ufeff'),
  0,
  6,
);

export interface Quoted {
  readonly value: string;
  readonly source: string;
}

/** One word, in pieces that each have their own quoting style. */
export function quotedWord(dialect: Dialect, values: Text = awkwardText): fc.Arbitrary<Quoted> {
  return fc
    .array(fc.tuple(values, fc.constantFrom(...stylesOf(dialect))), { minLength: 1, maxLength: 3 })
    .map((pieces) => ({
      value: pieces.map(([value]) => value).join(''),
      source: pieces.map(([value, quote]) => quote(value)).join(''),
    }));
}

export const gap: Text = either(' ', '  ', '\t', ' \\\n', ' \\\n  ');

export interface QuotedCommand {
  readonly argv: readonly string[];
  readonly source: string;
}

export function quotedCommand(dialect: Dialect): fc.Arbitrary<QuotedCommand> {
  return fc.array(fc.tuple(gap, quotedWord(dialect)), { minLength: 1, maxLength: 5 }).map((words) => ({
    argv: words.map(([, { value }]) => value),
    source: `curl${words.map(([space, { source }]) => space + source).join('')}`,
  }));
}
