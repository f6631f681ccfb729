import { toLatin1 } from '../../base/bytes.js';
import { hex, isMultiline, LITERAL_BREAK, UNPRINTABLE } from '../code/layout.js';
import type { Piece } from '../code/writer.js';

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escape(char: string): string {
  const code = char.codePointAt(0) ?? 0;
  if (code > 0xffff) return `\\U${hex(code, 8)}`;
  return ESCAPES[char] ?? (code < 0x100 ? `\\x${hex(code, 2)}` : `\\u${hex(code, 4)}`);
}

/** A Python literal: bytes, a string, or an f-string if some pieces are code, which must then be plain names. */
export function quote(value: readonly Piece[] | Uint8Array): string {
  const isBytes = ArrayBuffer.isView(value);
  const pieces = isBytes ? [toLatin1(value)] : value;
  const texts = pieces.filter((piece) => typeof piece === 'string');
  const isFormatted = texts.length < pieces.length;
  const spansLines = !isBytes && isMultiline(pieces);
  const has = (char: string): boolean => texts.some((text) => text.includes(char));
  const delimiter = spansLines ? '"""' : has('"') && !has("'") ? "'" : '"';
  const special = { '"""': /\\|"(?="|$)/g, '"': /[\\"]/g, "'": /[\\']/g }[delimiter];
  const inside = pieces.map((piece) =>
    typeof piece === 'string'
      ? (isFormatted ? piece.replace(/[{}]/g, '$&$&') : piece)
          .replace(special, '\\$&')
          .replace(isBytes ? /[^ -~]/g : UNPRINTABLE, (char) =>
            char === '\n' && spansLines ? LITERAL_BREAK : escape(char),
          )
      : `{${piece.code}}`,
  );
  return (isBytes ? 'b' : isFormatted ? 'f' : '') + delimiter + inside.join('') + delimiter;
}
