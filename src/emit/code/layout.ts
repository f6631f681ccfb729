// Line breaks and indentation of generated code.

/** Stands for a line break inside a string literal, which must not be indented. Quoting escapes every real NUL. */
export const LITERAL_BREAK = '\0';

/** What quoting spells out: controls, surrogates, and characters that are invisible or reorder a line. */
export const UNPRINTABLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

/** Leaves room for the name or the indentation in front of a list. */
const LIST_WIDTH = 72;

export interface ListStyle {
  readonly indent: string;
  /** What stands inside the braces of a one-line object. */
  readonly padding: string;
  /** How much of a line the items may take. */
  readonly width?: number;
}

/** Items between a pair of brackets: on one line if they are short, or else one a line. */
export function bracketed(brackets: '()' | '[]' | '{}', items: readonly string[], style: ListStyle): string {
  if (items.length === 0) return brackets;
  const [open, close] = brackets;
  const padding = brackets === '{}' ? style.padding : '';
  const line = items.join(', ');
  if (line.length <= (style.width ?? LIST_WIDTH) && !/[\n\0]/.test(line))
    return `${open}${padding}${line}${padding}${close}`;
  const lines = items.map((item) => `\n${item},`.replaceAll('\n', `\n${style.indent}`));
  return `${open}${lines.join('')}\n${close}`;
}

/** Joins the parts that are there. */
export function joined(separator: string, parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(separator);
}

/** Whether a text reads better as a literal of several lines. */
export function isMultiline(texts: readonly unknown[]): boolean {
  const text = texts.map((piece) => (typeof piece === 'string' ? piece : '_')).join('');
  return /[^\n]\n+[^\n]/.test(text) && !text.includes('\r');
}

export function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, '0');
}
