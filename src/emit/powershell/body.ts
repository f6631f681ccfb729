// The body and its type.
import { fromBytes, hasRawBytes, toBase64, toBytes, toLatin1 } from '../../base/bytes.js';
import { hasMarks } from '../../base/unknowns.js';
import { isUpload } from '../../request/body.js';
import { MULTIPART_TYPE } from '../../request/headers.js';
import type { Body, MultipartBody } from '../../request/types.js';
import type { Call } from './call.js';
import { protectFromValidation } from './headers.js';
import { block } from './layout.js';
import { formTable, layOut, type Chunk } from './multipart.js';
import { nativeJson } from './native-json.js';
import { UTF8 } from './source.js';

/** Longer text gets a statement of its own. */
const INLINE_LENGTH = 80;

/** The cmdlets find a charset only in a type that .NET can parse. */
const MEDIA_TYPE = /^[\w.+*-]+\/[\w.+*-]+( ?; ?[\w.+*-]+=([\w.+*-]+|"[^"\\]*"))*$/;

function chunksOf({ request }: Call, body: Exclude<Body, MultipartBody>): Chunk[] {
  if (body.kind === 'files') return body.parts.map((part) => (part.kind === 'text' ? part.text : part));
  const { upload, options } = request;
  if (upload && upload.path !== '-' && isUpload(request) && !options['continue-at'])
    return [{ kind: 'file', path: upload.path, reading: 'whole' }];
  return [body.kind === 'text' ? body.text : fromBytes(body.bytes)];
}

/** Joins neighbouring text, but leaves binary data apart so that the text around it stays readable. */
function merge(chunks: readonly Chunk[]): Chunk[] {
  const isText = (chunk: Chunk | undefined): chunk is string => typeof chunk === 'string' && !hasRawBytes(chunk);
  const merged: Chunk[] = [];
  for (const chunk of chunks) {
    const last = merged.at(-1);
    if (isText(chunk) && isText(last)) merged[merged.length - 1] = last + chunk;
    else merged.push(chunk);
  }
  return merged;
}

function charsetOf(type: string): string | undefined {
  return /charset\s*=\s*"?([^\s;"]*)/i.exec(type)?.[1]?.toLowerCase();
}

/** The cmdlets encode a string in the charset of its type. Without one, 7 takes UTF-8 and 5.1 Latin-1. */
function survivesAsString(call: Call, text: string, type: string): boolean {
  const charset = charsetOf(type);
  if (hasRawBytes(text)) return false;
  if (charset === 'utf-8' || (charset === undefined && !call.isLegacy)) return true;
  return /^[\0-\x7f]*$/.test(text) && /^(|us-ascii|iso-8859-\d+|windows-125\d)$/.test(charset ?? '');
}

function textExpression({ source }: Call, text: string, allowsHereString: boolean): string {
  const lines = text.split('\r\n');
  if (lines.length < 3) return source.text(text, allowsHereString);
  const quoted = lines.map((line) => source.text(line));
  return `${block('@(', quoted, ')')} -join "\`r\`n"`;
}

function bytesExpressions(call: Call, chunk: Chunk): string[] {
  if (typeof chunk !== 'string') {
    const bytes = call.source.fileBytes(chunk);
    return [chunk.isBase64 ? `${UTF8}.GetBytes([Convert]::ToBase64String(${bytes}, 'InsertLineBreaks'))` : bytes];
  }
  if (!hasRawBytes(chunk)) return [`${UTF8}.GetBytes(${textExpression(call, chunk, true)})`];
  if (!hasMarks(chunk)) return [`[Convert]::FromBase64String('${toBase64(toBytes(chunk))}')`];
  return chunk.split(/([\udc80-\udcff]+)/u).flatMap((piece) => (piece ? bytesExpressions(call, piece) : []));
}

function writeAsCode(call: Call, chunks: readonly Chunk[], type: string): void {
  const { source } = call;
  const [text = ''] = chunks;
  if (chunks.length <= 1 && typeof text === 'string' && !hasRawBytes(text)) {
    // To look for a charset, the cmdlet parses the type, and throws at an empty one.
    const isString = type !== '' && survivesAsString(call, text, type) && !call.usesHttpClient;
    const json = nativeJson(call, text, type);
    if (json) {
      const variable = source.assign(isString ? 'body' : 'json', json);
      call.set('Body', isString ? variable : source.assign('body', `${UTF8}.GetBytes(${variable.code})`));
      return;
    }
    if (isString) {
      const isShort = text.length <= INLINE_LENGTH && !text.includes('\n');
      call.set('Body', isShort ? text : source.assign('body', textExpression(call, text, true)));
      return;
    }
  }
  const [first = '', ...rest] = chunks.flatMap((chunk) => bytesExpressions(call, chunk));
  const body = source.assign('body', rest.length > 0 ? '[Collections.Generic.List[byte]]::new()' : first);
  if (rest.length > 0) for (const bytes of [first, ...rest]) source.statements.push(`${body.code}.AddRange(${bytes})`);
  call.set('Body', rest.length > 0 ? { code: `${body.code}.ToArray()` } : body);
}

/** JSON has only strings, so the one way to other bytes is a charset in the type. */
function writeAsData(call: Call, chunks: readonly Chunk[], type: string, boundary?: string): void {
  const standIn = ({ path }: { path: string }): string => {
    call.warnOfData(`the content of ${path === '-' ? 'standard input' : call.cite(path)}, and has <@${path}> for it`);
    return `<@${path}>`;
  };
  const text = call.conversion.unknowns.show(
    chunks.map((chunk) => (typeof chunk === 'string' ? chunk : standIn(chunk))).join(''),
  );
  const isString = survivesAsString(call, text, type);
  if (isString || (charsetOf(type) === 'iso-8859-1' && MEDIA_TYPE.test(type))) {
    if (call.get('ContentType') === '') call.relax('SkipHeaderValidation');
    call.set('Body', isString ? text : toLatin1(toBytes(text)));
    return;
  }
  const charset = hasRawBytes(text) ? 'iso-8859-1' : 'utf-8';
  const given = type.replace(/\s{0,8};\s*charset=[^;]*/i, '');
  const bare = MEDIA_TYPE.test(given) ? given : 'application/octet-stream';
  call.warn(
    `${call.what} cannot hold bytes, so the Content-Type says ${bare === given ? '' : `${bare}; `}charset=${charset}, by which the body stays as it is`,
    'The targets powershell and powershell-splat can. A file that is the whole body becomes -InFile if it is left unread, as under --no-files.',
  );
  call.set('Body', hasRawBytes(text) ? toLatin1(toBytes(text)) : text);
  // Some servers take all that follows `boundary=` for the boundary.
  call.set('ContentType', `${bare}; charset=${charset}${boundary ? `; boundary=${boundary}` : ''}`);
}

/** Whether the body is one file that -InFile can send. */
function writeInFile(call: Call, [file, ...rest]: readonly Chunk[]): boolean {
  if (typeof file !== 'object' || rest.length > 0 || file.path === '-' || file.encoding) return false;
  if (call.usesHttpClient || (file.reading !== 'whole' && !call.isData)) return false;
  if (file.reading !== 'whole')
    call.warn(`-InFile sends ${call.cite(file.path)} with the line breaks that curl would remove`);
  // The parameter takes wildcards.
  return call.set('InFile', file.path.replace(/[[\]*?`]/g, '`$&'));
}

function writeType(call: Call, type: string, boundary?: string): void {
  if (type || boundary) protectFromValidation(call, 'content-type', type);
  // Unless it is given an empty type, the cmdlet makes one up for these methods.
  if (type || boundary || /^(POST|PUT)$/i.test(call.request.method))
    call.set('ContentType', boundary ? `${type}; boundary=${boundary}` : type);
}

export function writeBody(call: Call): void {
  const { body, method } = call.request;
  const type = call.takeHeader('content-type')?.value ?? (body?.kind === 'multipart' ? MULTIPART_TYPE : '');
  if (!body) return writeType(call, type);
  if (call.isLegacy && /^(GET|HEAD)$/i.test(method))
    call.warn(`Windows PowerShell 5.1 refuses to send a body with ${method}`);
  const form = body.kind === 'multipart' && formTable(body.parts, type);
  if (form && call.set('Form', form)) return;

  const { boundary, chunks } =
    body.kind === 'multipart' ? layOut(call, body.parts, type) : { boundary: undefined, chunks: chunksOf(call, body) };
  writeType(call, type, boundary);
  if (writeInFile(call, chunks)) return;
  if (call.isData) writeAsData(call, chunks, type, boundary);
  else writeAsCode(call, merge(chunks), type);
}
