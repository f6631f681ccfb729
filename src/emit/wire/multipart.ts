import { concatBytes, toLatin1 } from '../../base/bytes.js';
import { allParts } from '../../request/body.js';
import type { FormFile, FormPart } from '../../request/types.js';
import { encodePart } from './encoders.js';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Makes boundaries in curl's shape. They are the same on every run, and occur in none of the parts. */
export function boundariesFor(parts: readonly FormPart[]): () => string {
  const contents = allParts(parts).map(
    ({ content, ...head }) =>
      JSON.stringify(head) +
      (content.kind === 'text'
        ? content.text
        : content.kind === 'file' && content.bytes
          ? toLatin1(content.bytes)
          : ''),
  );
  const taken = new Set(contents.flatMap((text) => text.match(/(?<=-{24})[0-9A-Za-z]{22}/g) ?? []));
  let state = 1;
  const draw = (): string => DIGITS.charAt((state = (state * 48271) % 0x7fffffff) % DIGITS.length);
  return () => {
    let random: string;
    do random = Array.from({ length: 22 }, draw).join('');
    while (taken.has(random));
    return '-'.repeat(24) + random;
  };
}

export interface MultipartStyle {
  readonly nextBoundary: () => string;
  /** `--form-escape`: backslashes in names, not percent escapes. */
  readonly usesBackslashes: boolean;
}

/** Text, or a part whose content, encoded by `encoder` if it has one, stands here. */
export type MultipartPiece =
  string | (FormPart & { readonly content: Exclude<FormPart['content'], { kind: 'multipart' }> });

function headOf(
  { name, filename, headers = [], contentType, encoder }: FormPart,
  isFormData: boolean,
  boundary: string | undefined,
  style: MultipartStyle,
): string[] {
  const escape = (text: string): string =>
    style.usesBackslashes ? text.replace(/["\\]/g, '\\$&') : text.replace(/["\r\n]/g, encodeURIComponent);
  const isGiven = (header: string): boolean => headers.some((line) => line.toLowerCase().startsWith(`${header}:`));
  const parameters = Object.entries({ name, filename })
    .map(([key, value]) => (value === undefined ? '' : `; ${key}="${escape(value)}"`))
    .join('');
  const lines: string[] = [];
  if ((isFormData || parameters) && !isGiven('content-disposition'))
    lines.push(`Content-Disposition: ${isFormData ? 'form-data' : 'attachment'}${parameters}`);
  if (contentType !== undefined) lines.push(`Content-Type: ${contentType}${boundary ? `; boundary=${boundary}` : ''}`);
  if (encoder && !isGiven('content-transfer-encoding')) lines.push(`Content-Transfer-Encoding: ${encoder}`);
  return [...lines, ...headers];
}

/** A multipart body as curl lays it out, with the contents left open, so that generated code can fill them in. */
export function layOutMultipart(
  parts: readonly FormPart[],
  type: string,
  boundary: string,
  style: MultipartStyle,
): MultipartPiece[] {
  const isFormData = /^multipart\/form-data([ \t\r\n;]|$)/i.test(type);
  const pieces = parts.flatMap((part): MultipartPiece[] => {
    const { content } = part;
    const inner = content.kind === 'multipart' ? style.nextBoundary() : undefined;
    const head = [`--${boundary}`, ...headOf(part, isFormData, inner, style), '', ''].join('\r\n');
    const middle =
      content.kind === 'multipart'
        ? layOutMultipart(content.parts, part.contentType ?? '', inner ?? '', style)
        : [{ ...part, content }];
    return [head, ...middle, '\r\n'];
  });
  return [...pieces, `--${boundary}--\r\n`];
}

export function multipartBytes(
  pieces: readonly MultipartPiece[],
  show: (text: string) => string,
  unread: (file: FormFile) => string,
): Uint8Array {
  return concatBytes(
    pieces.map((piece) => {
      if (typeof piece === 'string') return show(piece);
      const { content, encoder } = piece;
      if (content.kind === 'file' && !content.bytes) return unread(content);
      return encodePart(concatBytes([content.kind === 'text' ? show(content.text) : (content.bytes ?? '')]), encoder);
    }),
  );
}
