// -F. The -Form parameter gives every field a type and renames files, so most forms are written out as curl has them.
import { fromBytes, hasRawBytes, toBytes } from '../../base/bytes.js';
import { hasMarks } from '../../base/unknowns.js';
import { MULTIPART_TYPE } from '../../request/headers.js';
import type { FileReference, FormPart } from '../../request/types.js';
import { areDistinct } from '../code/form-fields.js';
import { needsRandomBoundary } from '../code/segments.js';
import { encodePart } from '../wire/encoders.js';
import { boundariesFor, layOutMultipart, type MultipartPiece } from '../wire/multipart.js';
import type { Call } from './call.js';
import type { Table } from './parameters.js';

/** A stretch of a body: text, which may have marks and raw bytes, or a file that is read when the code runs. */
export type Chunk = string | (FileReference & { readonly isBase64?: boolean });

/** The type that -Form gives to every text field. */
const FIELD_TYPE = 'text/plain; charset=utf-8';

/** The names that .NET writes as curl does. It would escape or encode any other. */
const FIELD_NAME = /^[\w.[\]-]([\w .:/@$[\]-]*[\w.[\]-])?$/;

function isField({ name = '', contentType, content, filename, headers, encoder }: FormPart): boolean {
  const isText = content.kind === 'text' && !hasRawBytes(content.text);
  return (
    isText && FIELD_NAME.test(name) && contentType === FIELD_TYPE && (filename ?? encoder ?? headers?.[0]) === undefined
  );
}

/** The value for -Form, if that sends these very parts. It never does for a file, to which it adds `filename*`. */
export function formTable(parts: readonly FormPart[], type: string): Table | undefined {
  if (type !== MULTIPART_TYPE || !parts.every(isField)) return undefined;
  const runs: [string, string[]][] = [];
  for (const { name = '', content } of parts) {
    if (runs.at(-1)?.[0] !== name) runs.push([name, []]);
    if (content.kind === 'text') runs.at(-1)?.[1].push(content.text);
  }
  if (!areDistinct(runs.map(([name]) => name.toLowerCase()))) return undefined;
  return { entries: runs.map(([name, texts]) => [name, texts.length > 1 ? texts : texts.join('')]), isOrdered: true };
}

function chunkOf(piece: MultipartPiece, call: Call): Chunk {
  if (typeof piece === 'string') return piece;
  const { content, encoder, name = '' } = piece;
  const known = content.kind === 'text' ? content.text : content.bytes && fromBytes(content.bytes);
  if (known !== undefined && !hasMarks(known)) {
    const encoded = encodePart(toBytes(known), encoder);
    return typeof encoded === 'string' ? encoded : known;
  }
  const isBase64 = encoder === 'base64' && content.kind === 'file';
  if (encoder === 'quoted-printable' || (encoder === 'base64' && !isBase64))
    call.warn(`${call.what} does not apply the ${encoder} encoder to the part ${call.cite(name)}`);
  return content.kind === 'text' ? content.text : { kind: 'file', path: content.path, reading: 'whole', isBase64 };
}

export function layOut(call: Call, parts: readonly FormPart[], type: string): { boundary: string; chunks: Chunk[] } {
  const nextBoundary =
    needsRandomBoundary(parts) && !call.isData
      ? () => call.source.markFor('boundary', '[guid]::NewGuid()')
      : boundariesFor(parts);
  const boundary = nextBoundary();
  const usesBackslashes = call.request.options['form-escape'] === true;
  const pieces = layOutMultipart(parts, type, boundary, { nextBoundary, usesBackslashes });
  return { boundary, chunks: pieces.map((piece) => chunkOf(piece, call)) };
}
