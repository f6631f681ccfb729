// Header facts that reading a command and writing a request share.
import { toBase64, toBytes } from '../base/bytes.js';
import { hasMarks } from '../base/unknowns.js';
import type { Auth, Header, Request } from './types.js';

export const FORM_TYPE = 'application/x-www-form-urlencoded';
export const MULTIPART_TYPE = 'multipart/form-data';
export const ALL_ENCODINGS = 'deflate, gzip, br, zstd';

/** The header for each prefix of a `-z` date. */
export const TIME_CONDITIONS: Readonly<Record<string, string>> = {
  '': 'If-Modified-Since',
  '-': 'If-Unmodified-Since',
  '=': 'Last-Modified',
};

/** `name` is in lower case. */
export function findHeader(headers: readonly Header[], name: string): Header | undefined {
  return headers.find((header) => header.name.toLowerCase() === name);
}

/** The header of this lower-case name, if an option and not `-H` put it there. */
export function impliedHeader(request: Request, name: string): Header | undefined {
  return request.headerLayout?.implied?.includes(name) ? findHeader(request.headers, name) : undefined;
}

export function isRemoved({ headerLayout }: Request, name: string): boolean {
  return headerLayout?.removed?.some((removed) => removed.toLowerCase() === name) === true;
}

/** The type of a multipart body, without its boundary. */
export function formType(request: Request): string {
  return (
    findHeader(request.headers, 'content-type')?.value ?? (isRemoved(request, 'content-type') ? '' : MULTIPART_TYPE)
  );
}

/** Credentials with an unknown in them cannot be encoded yet, and read as `base64(user:password)`. */
export function basicCredentials(user = '', password = ''): string {
  const pair = `${user}:${password}`;
  return `Basic ${hasMarks(pair) ? `base64(${pair})` : toBase64(toBytes(pair))}`;
}

/** The Authorization value that curl sends without having been asked. */
export function authorization(auth: Auth | undefined): string | undefined {
  if (auth?.scheme === 'bearer') return `Bearer ${auth.token}`;
  return auth?.scheme === 'basic' && (auth.user || auth.password)
    ? basicCredentials(auth.user, auth.password)
    : undefined;
}

export interface HeaderLine extends Header {
  /** `given` is sent, `removed` only keeps curl's own header away, and `invalid` has no name. */
  readonly kind: 'given' | 'removed' | 'invalid';
  readonly before: string;
  readonly after: string;
}

const isBlank = (code: number): boolean => code === 32 || code === 9;

/** What curl makes of a `-H` value. */
export function readHeaderLine(line: string): HeaderLine {
  // curl writes these two headers itself, and takes a semicolon after their names for a colon.
  const isOwn = (line[4] === ';' || line[10] === ';') && /^(host|connection);./is.test(line);
  const colon = line.indexOf(isOwn ? ';' : ':');
  if (colon < 1) {
    const semicolon = colon < 0 ? line.indexOf(';') : -1;
    const kind = semicolon < 1 ? 'invalid' : semicolon === line.length - 1 ? 'given' : 'removed';
    return { kind, name: line.slice(0, Math.max(semicolon, 0)), value: '', before: '', after: '' };
  }
  let start = colon + 1;
  let end = line.length;
  while (isBlank(line.charCodeAt(start))) start++;
  while (end > start && isBlank(line.charCodeAt(end - 1))) end--;
  const isEmpty = start === end || line[start] === '\r' || line[start] === '\n';
  // Of all empty headers, curl sends a Host that has at least a blank.
  const kind = isEmpty && !/^host[:;]./is.test(line) ? 'removed' : 'given';
  return {
    kind,
    name: line.slice(0, colon),
    value: line.slice(start, end),
    before: line.slice(colon + 1, start),
    after: line.slice(end),
  };
}

/** Each header's line, without its line break, spaced as it was given. */
export function headerLines({ headers, headerLayout }: Request): string[] {
  const spacings = new Map(headerLayout?.spacing?.map((spacing) => [`${spacing.occurrence} ${spacing.name}`, spacing]));
  const counts = new Map<string, number>();
  return headers.map(({ name, value }) => {
    const occurrence = counts.get(name) ?? 0;
    counts.set(name, occurrence + 1);
    const { separator = ':', before = value && ' ', after = '' } = spacings.get(`${occurrence} ${name}`) ?? {};
    return name + separator + before + value + after;
  });
}
