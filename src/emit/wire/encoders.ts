// The transfer encodings of `;encoder=`.
import { toBase64, toLatin1 } from '../../base/bytes.js';

const LINE = 76;

function quotedPrintable(bytes: Uint8Array): string {
  const text = toLatin1(bytes);
  const endsLine = (at: number): boolean => at >= text.length || text.startsWith('\r\n', at);
  let encoded = '';
  let column = 0;
  for (let at = 0; at < text.length; at++) {
    if (endsLine(at)) {
      [encoded, column, at] = [`${encoded}\r\n`, 0, at + 1];
      continue;
    }
    const char = text.charAt(at);
    const isPlain = /[!-<>-~]/.test(char) || (/[ \t]/.test(char) && !endsLine(at + 1));
    const piece = isPlain ? char : `=${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
    if (column + piece.length > (endsLine(at + 1) ? LINE : LINE - 1)) [encoded, column] = [`${encoded}=\r\n`, 0];
    encoded += piece;
    column += piece.length;
  }
  return encoded;
}

export function encodePart(bytes: Uint8Array, encoder: string | undefined): string | Uint8Array {
  if (encoder === 'base64') return toBase64(bytes).replace(/.{76}(?!$)/g, '$&\r\n');
  return encoder === 'quoted-printable' ? quotedPrintable(bytes) : bytes;
}
