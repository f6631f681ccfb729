import type { Unknown } from '../../base/unknowns.js';
import { baseName } from '../../request/form-types.js';
import type { FileReference } from '../../request/types.js';
import { environmentName } from '../environment-names.js';
import type { Program } from './program.js';
import type { Transfer } from './transfer.js';

/** Literal text, or code whose value stands in the text. */
export type Piece = string | { readonly code: string };

export function fileOf({ name, reading = 'whole', encoding }: Unknown): FileReference {
  return { kind: 'file', path: name, reading, encoding };
}

/** Writes the values of one request in a language. Each unknown becomes a constant that is declared before its use. */
export abstract class Writer {
  /** `index` is the request's place in the program. */
  constructor(
    readonly transfer: Transfer,
    readonly program: Program,
    readonly index: number,
  ) {}

  /** Code for a string with the value of a marked text. */
  abstract text(text: string): string;

  protected abstract declaration(name: string, value: string): string;
  protected abstract environmentValue(name: string, unknown: Unknown): string;
  protected abstract fileText(file: FileReference): string;
  protected abstract randomText(): string;

  /** A constant for the bytes of standard input, which can be read only once. */
  protected standardInput(read: string): string {
    return this.program.declare('standard input', 'STDIN', (name) => this.declaration(name, read));
  }

  pieces(text: string): Piece[] {
    return this.transfer.split(text).map((piece) => (typeof piece === 'string' ? piece : { code: this.lookUp(piece) }));
  }

  lookUp(unknown: Unknown): string {
    const { request, conversion } = this.transfer;
    if (this.transfer.isBoundary(unknown))
      return this.program.declare(`${unknown.text} ${this.index}`, 'boundary', (name) =>
        this.declaration(name, this.randomText()),
      );
    const isFile = unknown.kind === 'file';
    const source = isFile ? unknown.name : environmentName(unknown, request, conversion);
    const stem = isFile ? `FILE_${baseName(source).slice(0, 30).replace(/\W/g, '_')}` : source;
    // Each request reads a file anew, for an earlier one may have written it.
    const key = JSON.stringify([isFile && this.index, source, unknown.fallback, unknown.reading, unknown.encoding]);
    return this.program.declare(key, `${stem.toUpperCase()}${unknown.encoding ? '_ENCODED' : ''}`, (name) =>
      this.declaration(name, isFile ? this.fileText(fileOf(unknown)) : this.environmentValue(source, unknown)),
    );
  }
}
