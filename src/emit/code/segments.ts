// A body as the run of texts, bytes and files that a program joins.
import { concatBytes, decodeUtf8, hasRawBytes, toBytes } from '../../base/bytes.js';
import { hasMarks } from '../../base/unknowns.js';
import { allParts } from '../../request/body.js';
import { findHeader, formType, MULTIPART_TYPE } from '../../request/headers.js';
import type {
  BytesBody,
  FileReference,
  FormFile,
  FormPart,
  MultipartBody,
  Request,
  TextBody,
} from '../../request/types.js';
import { encodePart } from '../wire/encoders.js';
import { boundariesFor, layOutMultipart } from '../wire/multipart.js';
import type { Transfer } from './transfer.js';
import { fileOf } from './writer.js';

/** Text may have marks, but none of a file, and has no raw bytes. */
export type Segment =
  TextBody | BytesBody | FileReference | { readonly kind: 'base64'; readonly of: readonly Segment[] };

export interface Payload {
  readonly segments: readonly Segment[];
  /** The Content-Type of a multipart body, with its boundary. */
  readonly multipartType?: string;
}

function segmentOfBytes(bytes: Uint8Array): Segment {
  const text = decodeUtf8(bytes);
  return text === undefined ? { kind: 'bytes', bytes } : { kind: 'text', text };
}

export function segmentsOfText(text: string, transfer: Transfer): Segment[] {
  const segments: Segment[] = [];
  let run = '';
  const add = (segment?: Segment): void => {
    if (run) segments.push({ kind: 'text', text: run });
    if (segment) segments.push(segment);
    run = '';
  };
  for (const piece of transfer.split(text)) {
    if (typeof piece === 'object' && piece.kind === 'file') add(fileOf(piece));
    else if (typeof piece === 'object') run += transfer.conversion.unknowns.mark(piece);
    else if (hasRawBytes(piece)) add({ kind: 'bytes', bytes: toBytes(piece) });
    else run += piece;
  }
  add();
  return segments;
}

export function segmentsOfContent(content: TextBody | FormFile, transfer: Transfer): Segment[] {
  if (content.kind === 'text') return segmentsOfText(content.text, transfer);
  return [content.bytes ? segmentOfBytes(content.bytes) : { kind: 'file', path: content.path, reading: 'whole' }];
}

/** Undefined if some of them are known only when the program runs. */
export function knownBytes(segments: readonly Segment[]): Uint8Array | undefined {
  const chunks = segments.map((segment) =>
    segment.kind === 'bytes' ? segment.bytes : segment.kind === 'text' && !hasMarks(segment.text) ? segment.text : null,
  );
  return chunks.every((chunk) => chunk !== null) ? concatBytes(chunks) : undefined;
}

function encoded(segments: Segment[], encoder: string | undefined, transfer: Transfer): Segment[] {
  if (encoder !== 'base64' && encoder !== 'quoted-printable') return segments;
  const bytes = knownBytes(segments);
  if (bytes) return [segmentOfBytes(concatBytes([encodePart(bytes, encoder)]))];
  if (encoder === 'base64') return [{ kind: 'base64', of: segments }];
  transfer.warn(`${transfer.what} does not apply encoder=quoted-printable to a file or a placeholder`);
  return segments;
}

/** Content that is not known yet could hold a boundary that is known beforehand. */
export function needsRandomBoundary(parts: readonly FormPart[]): boolean {
  return allParts(parts).some(({ content }) =>
    content.kind === 'text' ? hasMarks(content.text) : content.kind === 'file' && !content.bytes,
  );
}

function multipartPayload({ parts }: MultipartBody, transfer: Transfer): Payload {
  const { headers, options } = transfer.request;
  const given = findHeader(headers, 'content-type')?.value;
  const nextBoundary = needsRandomBoundary(parts) ? () => transfer.markBoundary() : boundariesFor(parts);
  const style = { nextBoundary, usesBackslashes: options['form-escape'] === true };
  const boundary = style.nextBoundary();
  const segments = layOutMultipart(parts, given ?? MULTIPART_TYPE, boundary, style).flatMap((piece) =>
    typeof piece === 'string'
      ? segmentsOfText(piece, transfer)
      : encoded(segmentsOfContent(piece.content, transfer), piece.encoder, transfer),
  );
  return {
    segments: joinLines(segments),
    multipartType: `${formType(transfer.request)}; boundary=${boundary}`,
  };
}

/** Puts a line break with the text before it, which is how the code reads best. */
function joinLines(segments: readonly Segment[]): Segment[] {
  const lines: Segment[] = [];
  for (const segment of segments) {
    const last = lines.at(-1);
    if (last?.kind === 'text' && segment.kind === 'text' && segment.text === '\r\n')
      lines[lines.length - 1] = { kind: 'text', text: `${last.text}\r\n` };
    else lines.push(segment);
  }
  return lines;
}

export function payloadOf(transfer: Transfer): Payload | undefined {
  const { body } = transfer.request;
  if (!body) return undefined;
  if (body.kind === 'multipart') return multipartPayload(body, transfer);
  const parts = body.kind === 'files' ? body.parts : [body];
  return { segments: parts.flatMap((part) => (part.kind === 'text' ? segmentsOfText(part.text, transfer) : part)) };
}

/** A part that a client's own form encoder can be given. */
export type PlainPart = FormPart & { readonly name: string; readonly content: TextBody | FormFile };

/** The parts of a form that needs nothing but names, file names and types. Undefined for any other body. */
export function plainParts(request: Request): PlainPart[] | undefined {
  const { body, headers, options } = request;
  if (body?.kind !== 'multipart' || body.parts.length === 0 || options['form-escape']) return undefined;
  const types = headers.filter(({ name }) => name.toLowerCase() === 'content-type');
  if (types.length !== 1 || types[0]?.value !== MULTIPART_TYPE) return undefined;
  const isPlain = (part: FormPart): part is PlainPart =>
    Boolean(part.name) &&
    // Clients differ in how they escape these.
    !/[\0-\x1f\\\udc80-\udcff]/u.test(`${part.name} ${part.filename} ${part.contentType}`) &&
    part.contentType !== '' &&
    part.content.kind !== 'multipart' &&
    !part.headers?.length &&
    !part.encoder;
  return body.parts.every(isPlain) ? [...body.parts] : undefined;
}
