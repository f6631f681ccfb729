// One quoting function for each shell. Each reads back as the same word, with and without `strict`.
import { toBytes } from '../../base/bytes.js';
import { cite, DecurlError } from '../../base/diagnostic.js';
import type { Shell } from '../../base/shell.js';

/** Literal text, or the source of an expansion as it stands between double quotes. */
export type Piece = string | { readonly code: string };

/** What would be unseen, or act on a terminal, if it were written as it is. */
const HIDDEN = /[\0-\x08\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\udc80-\udcff]/u;
const ALL_HIDDEN = new RegExp(`${HIDDEN.source}|[\n\t]`, 'gu');

const isText = (piece: Piece): piece is string => typeof piece === 'string';

export function octalEscapes(text: string): string {
  const letters: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
  return text.replace(
    ALL_HIDDEN,
    (char) => letters[char] ?? [...toBytes(char)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
}

function check(pieces: readonly Piece[], forbidden: RegExp, shell: string): void {
  for (const text of pieces.filter(isText)) {
    const at = text.search(forbidden);
    if (at < 0) continue;
    throw new DecurlError(
      'unrepresentable',
      `${shell} cannot pass ${cite(text.charAt(at))}, at offset ${at} of ${cite(text)}`,
      {
        hint: 'Put the data in a file, or write the command for a POSIX shell.',
      },
    );
  }
}

function posixText(text: string): string {
  // One Firefox wrote ^& for &, so a real one is kept apart.
  const apart = (quoted: string, open: string): string => quoted.replace(/\^(?=[&|])/g, () => `^'${open}`);
  if (HIDDEN.test(text)) return apart(`$'${octalEscapes(text.replace(/[\\']/g, '\\$&'))}'`, "$'");
  return apart(`'${text.replaceAll("'", "'\\''")}'`, "'");
}

function posix(pieces: readonly Piece[]): string {
  check(pieces, /\0/, 'a shell');
  if (pieces.every(isText))
    return /^[\w@%+=:,./-]+$/.test(pieces.join('')) ? pieces.join('') : posixText(pieces.join(''));
  const isPlain = (piece: Piece): boolean => !isText(piece) || !(/["$`\\!^]/.test(piece) || HIDDEN.test(piece));
  if (pieces.every(isPlain)) return `"${pieces.map((piece) => (isText(piece) ? piece : piece.code)).join('')}"`;
  return pieces.map((piece) => (isText(piece) ? posixText(piece) : `"${piece.code}"`)).join('');
}

/** The C runtime halves the backslashes before a quote. */
const beforeQuote = (text: string): string => text.replace(/(?<!\\)\\+$/, '$&$&');

function cmd(pieces: readonly Piece[]): string {
  check(pieces, /[\0\r\x1a\udc80-\udcff]/u, 'cmd');
  const literal = pieces.filter(isText).join(' ');
  if (pieces.every(isText) && /^[\w.:/-]+$/.test(literal)) return literal;
  // An inner quote ends cmd's quoted state, so plain quotes do only where nothing is then left open to cmd.
  const quotes = literal.split('"').length - 1;
  const mayBeVariable = /%(?![A-F]\d|\d)/.test(literal) || (literal.includes('%') && !pieces.every(isText));
  if (
    !/[\n^!]/.test(literal) &&
    !mayBeVariable &&
    (quotes === 0 || (quotes % 2 === 0 && !/[&|<>()]/.test(literal) && pieces.every(isText)))
  ) {
    const inner = pieces
      .map((piece) => (isText(piece) ? piece.replace(/(?<!\\)(\\*)"/g, '$1$1\\"') : piece.code))
      .join('');
    return `"${beforeQuote(inner)}"`;
  }
  let word = '';
  let isOpen = false;
  for (const piece of pieces.flatMap((piece): Piece[] =>
    isText(piece) ? (piece.match(/[ \t]+|\\+|%\w?|[^]/gu) ?? []) : [piece],
  )) {
    const needsQuotes = !isText(piece) || /^[ \t]/.test(piece);
    const slashes = /\\*$/.exec(word.slice(-8192))?.[0] ?? '';
    if (needsQuotes !== isOpen) word += `${slashes}"`;
    if (!isText(piece) || needsQuotes) word += isText(piece) ? piece : piece.code;
    else if (piece === '"') word += `${isOpen ? '' : slashes}\\^"`;
    else
      word +=
        piece === '\n'
          ? '^\n\n'
          : /^[%^&|<>()!'\u00a0\u200b\u2018\u201c\ufeff]/.test(piece)
            ? piece.replace(/./g, '^$&')
            : piece;
    isOpen = needsQuotes;
  }
  return isOpen ? `${word}"` : word;
}

function powershell(pieces: readonly Piece[]): string {
  check(pieces, /[\0\udc80-\udcff]/u, 'PowerShell');
  const literal = pieces.filter(isText).join(' ');
  if (pieces.every(isText) && /^(--?)?[a-z][\w-]*$|^--[a-z\d.-]+$/i.test(literal)) return literal;
  // A word with \" in it would be taken for one that was escaped for Windows PowerShell.
  const hasEscapedQuote = literal.includes('\\"');
  if (pieces.every(isText) && !HIDDEN.test(literal) && !hasEscapedQuote)
    return `'${literal.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
  const byNumber = (char: string): string =>
    ({ '\n': '`n', '\r': '`r', '\t': '`t' })[char] ?? `\`u{${char.charCodeAt(0).toString(16)}}`;
  const escape = (text: string): string =>
    text
      .replace(/["`$\u201c-\u201e]/g, (char) => (char === '"' && hasEscapedQuote ? byNumber(char) : `\`${char}`))
      .replace(ALL_HIDDEN, byNumber);
  return `"${pieces.map((piece) => (isText(piece) ? escape(piece) : piece.code)).join('')}"`;
}

export const QUOTE: Readonly<Record<Shell, (pieces: readonly Piece[]) => string>> = { posix, cmd, powershell };
