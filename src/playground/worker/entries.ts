// A request as named values, in the sections of the request view.
import type { Body, FormPart, Placeholder, Request } from '../../index.js';
import { SHOWN } from '../protocol.js';
import { byteEscape } from './displayed.js';

export interface Entry {
  readonly name: string;
  readonly value: string;
  readonly note?: string;
  /** The `field` of the sources that produce it. */
  readonly field: string;
  /** Entries that share a field stand in the order of the options that gave them. */
  readonly isOrdered?: boolean;
}

export function entriesOf(request: Request): Record<string, Entry[]> {
  const { method, url, headers, body, headerLayout, placeholders, curlVersion, span, ...settings } = request;
  const header = (name: string, value: string, note?: string): Entry => {
    return { name, value, note, field: `headers.${name.toLowerCase()}`, isOrdered: true };
  };
  return {
    '': [
      { name: 'Method', value: method, field: 'method' },
      { name: 'URL', value: url, field: 'url' },
    ],
    Query: queryEntries(url),
    Headers: [
      ...headers.map(({ name, value }) => header(name, value)),
      ...(headerLayout?.removed ?? []).map((name) => header(name, '', 'not sent')),
    ],
    Body: body ? bodyEntries(body) : [],
    Settings: Object.entries(settings).flatMap(([field, value]) => settingEntries(field, value)),
    'Unknown values': placeholders.map(placeholderEntry),
  };
}

function queryEntries(url: string): Entry[] {
  const query = /^[^?#]*\?([^#]*)/.exec(url)?.[1] ?? '';
  return query
    .split('&')
    .filter(Boolean)
    .map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return { name: decoded(name), value: decoded(value.join('=')), field: 'url' };
    });
}

/** URLSearchParams would turn bytes that are not UTF-8 into U+FFFD. Here they stay encoded. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    return text;
  }
}

function bodyEntries(body: Body): Entry[] {
  switch (body.kind) {
    case 'text':
      return [{ name: 'Text', value: body.text, field: 'body' }];
    case 'bytes':
      return [{ name: 'Bytes', value: escapedBytes(body.bytes), note: `${body.bytes.length} bytes`, field: 'body' }];
    case 'files':
      return body.parts.flatMap((part) =>
        part.kind === 'text' ? bodyEntries(part) : { name: 'File', value: part.path, note: 'not read', field: 'body' },
      );
    case 'multipart':
      return body.parts.flatMap((part) => formEntries(part, ''));
  }
}

function escapedBytes(bytes: Uint8Array): string {
  const fitting = bytes.subarray(0, SHOWN.valueCharacters / byteEscape(0).length - 1);
  const chars = Array.from(fitting, (byte) =>
    byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : byteEscape(byte),
  );
  return chars.join('') + (fitting.length < bytes.length ? '…' : '');
}

function formEntries(
  { name = '', filename, contentType, headers = [], encoder, content }: FormPart,
  parent: string,
): Entry[] {
  if (content.kind === 'multipart') return content.parts.flatMap((part) => formEntries(part, `${parent}${name} › `));
  const isFile = content.kind === 'file';
  const details = [isFile && 'file, not read', filename && `filename ${filename}`, contentType, encoder, ...headers];
  const note = details.filter(Boolean).join(' · ');
  return [{ name: parent + name, value: isFile ? content.path : content.text, note, field: 'body', isOrdered: true }];
}

function settingEntries(field: string, value: unknown): Entry[] {
  if (value === undefined) return [];
  if (Array.isArray(value))
    return value.flatMap((item) => settingEntries(field, item)).map((entry) => ({ ...entry, isOrdered: true }));
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([key, item]) => settingEntries(`${field}.${key}`, item));
  return [{ name: field.replace(/^options\./, '--'), value: String(value), field }];
}

const UNKNOWNS: Readonly<Record<Placeholder['kind'], string>> = {
  variable: 'a variable that the text does not set',
  file: 'a file that is not read',
  command: 'a command that is not run',
  expression: 'an expansion that the text does not settle',
};

function placeholderEntry({ text, kind, uses }: Placeholder): Entry {
  return { name: text, value: '', note: UNKNOWNS[kind], field: uses[0]?.field ?? '' };
}
