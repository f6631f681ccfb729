import { hasRawBytes, toBase64, toBytes, toLatin1 } from '../../base/bytes.js';
import { cite } from '../../base/diagnostic.js';
import type { Encoding, Unknown } from '../../base/unknowns.js';
import type { FileReference } from '../../request/types.js';
import { areDistinct } from '../code/form-fields.js';
import { bracketed, hex } from '../code/layout.js';
import type { Segment } from '../code/segments.js';
import { Writer, type Piece } from '../code/writer.js';
import { percentEncoder, toMimeBase64, utf8, withoutFinalLineFeeds, withoutLineBreaks } from './helpers.js';
import { quote } from './quote.js';

/** More bytes than this are written as base64. */
const MAX_LISTED_BYTES = 12;

export function list(brackets: '[]' | '{}', items: readonly string[], width?: number): string {
  return bracketed(brackets, items, { indent: '  ', padding: ' ', width });
}

/** Whether an object keeps these keys in their order. It puts integers first. */
export function keepsOrder(keys: readonly string[]): boolean {
  return Object.keys(Object.fromEntries(keys.map((key) => [key, true]))).every((key, index) => key === keys[index]);
}

function expression(pieces: readonly Piece[]): string {
  const [first] = pieces;
  return pieces.length === 1 && typeof first === 'object' ? first.code : quote(pieces);
}

export class JavaScriptWriter extends Writer {
  text(text: string): string {
    if (hasRawBytes(text)) this.transfer.warn(`a JavaScript string cannot hold ${cite(text)}, which is not UTF-8`);
    return expression(this.pieces(text));
  }

  /** A string with a character for each byte, which is what headers and `btoa` take. */
  byteString(text: string): string {
    if (!hasRawBytes(text)) return `${this.program.define('utf8', utf8)}(${this.text(text)})`;
    return expression(
      this.pieces(text).map((piece) =>
        typeof piece === 'string'
          ? toLatin1(toBytes(piece))
          : { code: `${this.program.define('utf8', utf8)}(${piece.code})` },
      ),
    );
  }

  /** Keys are text, and values are code. */
  object(entries: readonly (readonly [string, string])[]): string {
    const key = (text: string): string => {
      if (/^[a-z_$][\w$]*$/i.test(text) && text !== '__proto__') return text;
      const code = this.text(text);
      return /^['"]/.test(code) && text !== '__proto__' ? code : `[${code}]`;
    };
    return list(
      '{}',
      entries.map(([name, value]) => `${key(name)}: ${value}`),
    );
  }

  /** What `Headers` and `URLSearchParams` take: an object, or pairs where an object would lose something. */
  record(entries: readonly (readonly [string, string])[]): string {
    const names = entries.map(([name]) => name);
    if (areDistinct(names) && keepsOrder(names) && !names.includes('__proto__')) return this.object(entries);
    return list(
      '[]',
      entries.map(([name, value]) => `[${this.text(name)}, ${value}]`),
    );
  }

  /** A string or bytes. */
  segment(segment: Segment): string {
    if (segment.kind === 'text') return this.text(segment.text);
    if (segment.kind === 'file') return this.file(segment);
    if (segment.kind === 'base64')
      return `await ${this.program.define('toMimeBase64', toMimeBase64)}(${this.blob(segment.of)})`;
    const { bytes } = segment;
    return bytes.length > MAX_LISTED_BYTES
      ? `Uint8Array.from(atob('${toBase64(bytes)}'), (char) => char.charCodeAt(0))`
      : `new Uint8Array([${Array.from(bytes, (byte) => `0x${hex(byte, 2)}`).join(', ')}])`;
  }

  blob(segments: readonly Segment[], type?: string): string {
    const parts = segments.map((segment) => this.segment(segment));
    return `new Blob(${list('[]', parts)}${type === undefined ? '' : `, { type: ${this.text(type)} }`})`;
  }

  protected declaration(name: string, value: string): string {
    return `const ${name} = ${value};`;
  }

  protected environmentValue(name: string, { fallback, encoding }: Unknown): string {
    return this.encoded(`process.env.${name} ${fallback ? `|| ${this.text(fallback)}` : "?? ''"}`, encoding);
  }

  protected fileText(file: FileReference): string {
    return file.encoding ? this.file(file) : `String(${this.file(file)})`;
  }

  protected randomText(): string {
    return 'crypto.randomUUID()';
  }

  private file({ path, reading, encoding }: FileReference): string {
    const { program } = this;
    let code =
      path === '-'
        ? this.standardInput(`await ${program.use('node:stream/consumers', 'buffer')}(process.stdin)`)
        : `await ${program.use('node:fs/promises', 'readFile')}(${this.text(path)})`;
    if (reading === 'strip-newlines') code = `${program.define('withoutLineBreaks', withoutLineBreaks)}(${code})`;
    if (reading === 'trim-newlines')
      code = `${program.define('withoutFinalLineFeeds', withoutFinalLineFeeds)}(${code})`;
    return this.encoded(code, encoding);
  }

  private encoded(code: string, encoding: Encoding | undefined): string {
    return encoding ? `${this.program.define(`${encoding}Encode`, percentEncoder(encoding))}(${code})` : code;
  }
}
