import { toBytes } from '../base/bytes.js';
import { hasMarks } from '../base/unknowns.js';
import type { Body, FormPart, Request, Upload } from './types.js';

/** Undefined for a body whose bytes are not all known, and for a multipart one. */
export function bytesOf(body: Body | null): Uint8Array | undefined {
  return body?.kind === 'bytes'
    ? body.bytes
    : body?.kind === 'text' && !hasMarks(body.text)
      ? toBytes(body.text)
      : undefined;
}

/** FNV-1a. */
function checksumOf(body: Body | null): number | undefined {
  return bytesOf(body)?.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193) >>> 0, 0x811c9dc5);
}

export function uploadOf(path: string, body: Body | null): Upload {
  const checksum = checksumOf(body);
  return checksum === undefined ? { path } : { path, checksum };
}

/** Whether the body is still the one that `-T` gave. */
export function isUpload({ upload, body }: Request): boolean {
  return upload !== undefined && body !== null && body.kind !== 'multipart' && upload.checksum === checksumOf(body);
}

/** The parts of a form, those of nested multiparts included. */
export function allParts(parts: readonly FormPart[]): FormPart[] {
  return parts.flatMap((part) => (part.content.kind === 'multipart' ? [part, ...allParts(part.content.parts)] : part));
}

function isEmpty(content: Body | FormPart['content']): boolean {
  return content.kind === 'text' ? content.text === '' : 'bytes' in content && content.bytes?.length === 0;
}

/** Whether curl knows a body's length before it has read it. If not, it sends the body in chunks. */
export function hasKnownLength(body: Body | null, upload: string | undefined, options: Request['options']): boolean {
  if (!body) return true;
  if (upload === '-' || (options.crlf === true && !isEmpty(body))) return false;
  return (
    body.kind !== 'multipart' ||
    allParts(body.parts).every(({ encoder, content }) => encoder !== 'quoted-printable' || isEmpty(content))
  );
}

/** The paths of the files that a body refers to and does not hold. */
export function unreadFiles(body: Body | null): string[] {
  const contents =
    body?.kind === 'multipart'
      ? allParts(body.parts).map(({ content }) => content)
      : body?.kind === 'files'
        ? body.parts
        : [];
  return contents.flatMap((content) =>
    content.kind === 'file' && !('bytes' in content && content.bytes) ? content.path : [],
  );
}
