import { toBytes } from '../../base/bytes.js';
import type { Encoding, Unknown } from '../../base/unknowns.js';
import type { FileReference } from '../../request/types.js';
import { areDistinct } from '../code/form-fields.js';
import { bracketed } from '../code/layout.js';
import { segmentsOfText, type Segment } from '../code/segments.js';
import { Writer } from '../code/writer.js';
import { toMimeBase64 } from './helpers.js';
import { quote } from './quote.js';

const READINGS = {
  whole: '',
  'strip-newlines': '.translate(None, b"\\r\\n\\0")',
  'trim-newlines': '.rstrip(b"\\n")',
} as const;

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

export function list(brackets: '()' | '[]' | '{}', items: readonly string[]): string {
  return bracketed(brackets, items, { indent: '    ', padding: '' });
}

export class PythonWriter extends Writer {
  text(text: string): string {
    const pieces = this.pieces(text);
    const [first] = pieces;
    return pieces.length === 1 && typeof first === 'object' ? first.code : quote(pieces);
  }

  /** A string if the text is ASCII, or else bytes, for requests would choose Latin-1. */
  textOrBytes(text: string): string {
    return this.transfer.isAscii(text) ? this.text(text) : this.bytes(segmentsOfText(text, this.transfer));
  }

  /** A string if that is sent as these segments are, or else bytes. */
  content(segments: readonly Segment[]): string {
    const [first] = segments;
    return segments.length === 1 && first?.kind === 'text' ? this.textOrBytes(first.text) : this.bytes(segments);
  }

  bytes(segments: readonly Segment[]): string {
    const parts = segments.map((segment) => this.segment(segment));
    if (parts.length === 0) return 'b""';
    return parts.length <= 2 ? parts.join(' + ') : `b"".join(${list('[]', parts)})`;
  }

  /** Keys are text, and values are code. */
  dict(entries: readonly (readonly [string, string])[]): string {
    return list(
      '{}',
      entries.map(([key, value]) => `${this.text(key)}: ${value}`),
    );
  }

  /** What `data` and `files` take: a dict, or pairs if a name is repeated. */
  fields(entries: readonly (readonly [string, string])[]): string {
    if (areDistinct(entries.map(([name]) => name))) return this.dict(entries);
    return list(
      '[]',
      entries.map(([name, value]) => `(${this.text(name)}, ${value})`),
    );
  }

  path(path: string): string {
    return `${this.program.use('pathlib', 'Path')}(${this.text(path)})`;
  }

  protected declaration(name: string, value: string): string {
    return `${name} = ${value}`;
  }

  protected environmentValue(name: string, { fallback, encoding }: Unknown): string {
    const getenv = `${this.program.use('os')}.getenv`;
    return this.encoded(
      fallback ? `${getenv}("${name}") or ${this.text(fallback)}` : `${getenv}("${name}", "")`,
      encoding,
    );
  }

  protected fileText(file: FileReference): string {
    return file.encoding ? this.file(file) : `${this.file(file)}.decode()`;
  }

  protected randomText(): string {
    return `${this.program.use('uuid', 'uuid4')}().hex`;
  }

  private segment(segment: Segment): string {
    if (segment.kind === 'bytes') return quote(segment.bytes);
    if (segment.kind === 'file') return segment.encoding ? `${this.file(segment)}.encode()` : this.file(segment);
    if (segment.kind === 'text')
      return isAscii(segment.text) ? quote(toBytes(segment.text)) : `${this.text(segment.text)}.encode()`;
    this.program.use('base64');
    return `${this.program.define('to_mime_base64', toMimeBase64)}(${this.bytes(segment.of)})`;
  }

  /** Bytes, or a string if the file is percent-encoded. */
  private file({ path, reading, encoding }: FileReference): string {
    const bytes =
      path === '-'
        ? this.standardInput(`${this.program.use('sys')}.stdin.buffer.read()`)
        : `${this.path(path)}.read_bytes()`;
    return this.encoded(bytes + READINGS[reading], encoding);
  }

  private encoded(code: string, encoding: Encoding | undefined): string {
    if (encoding === 'form') return `${this.program.use('urllib.parse', 'quote_plus')}(${code})`;
    return encoding ? `${this.program.use('urllib.parse', 'quote')}(${code}, safe="")` : code;
  }
}
