// A value that the text does not settle travels through the stages as a mark: two lone surrogates, which
// no input can hold and no rule of curl's reacts to. Only a finished Request spells it out.
import { percentBytes } from './bytes.js';
import type { Shell } from './shell.js';

/** How a file becomes text: as it is, without CR, LF and NUL (`-d`), or without final line feeds (`$(...)`). */
export type FileReading = 'whole' | 'strip-newlines' | 'trim-newlines';

/** Percent-encoding with a space as `+` (`form`) or as `%20` (`percent`). */
export type Encoding = 'form' | 'percent';

export interface Unknown {
  /** `expression` is any expansion that is more than a look-up, such as `${BASE%/}` or `$1`. */
  readonly kind: 'variable' | 'file' | 'command' | 'expression';
  /** The variable's name, the file's path, or the source of the command or expression. */
  readonly name: string;
  /** How it reads in a request's strings. It always starts with `$`. */
  readonly text: string;
  /** A variable's value where it is unset or empty. */
  readonly fallback?: string;
  readonly reading?: FileReading;
  /** The shell in whose language a command or an expression is written. */
  readonly shell?: Shell;
  readonly encoding?: Encoding;
}

const FIRST_DIGIT = 0xdd00;
const RADIX = 0x300;
const MARKS = /([\udd00-\udfff]{2})/gu;

export function hasMarks(text: string): boolean {
  return !text.isWellFormed() && text.search(MARKS) >= 0;
}

/**
 * Replaces the lone surrogates that are no raw bytes, as any UTF-8 encoder would. Offsets stay.
 * Chrome puts a caret between the halves of a pair, which cmd takes out again.
 */
export function withoutMarks(text: string): string {
  return text.isWellFormed()
    ? text
    : text.replace(
        /([\ud800-\udbff]\^[\udc00-\udfff])|[\ud800-\udc7f\udd00-\udfff]/gu,
        (_, pair?: string) => pair ?? '\ufffd',
      );
}

export function variable(name: string): Unknown {
  return { kind: 'variable', name, text: `\${${name}}` };
}

export function fileContent(path: string, reading: FileReading): Unknown {
  return { kind: 'file', name: path, text: `$(cat ${path})`, reading };
}

export class Unknowns {
  private readonly list: Unknown[] = [];
  private marks?: Map<string, string>;

  get isEmpty(): boolean {
    return this.list.length === 0;
  }

  mark(unknown: Unknown): string {
    const key = [unknown.kind, unknown.reading, unknown.encoding, unknown.text].join();
    let mark = (this.marks ??= new Map()).get(key);
    if (mark === undefined) {
      const index = this.list.push(unknown) - 1;
      if (index >= RADIX * RADIX) throw new RangeError('too many placeholders');
      mark = String.fromCharCode(FIRST_DIGIT + Math.floor(index / RADIX), FIRST_DIGIT + (index % RADIX));
      this.marks.set(key, mark);
    }
    return mark;
  }

  /** The text as literal pieces and unknowns, in order. No piece is empty. */
  split(text: string): (string | Unknown)[] {
    if (!hasMarks(text)) return text ? [text] : [];
    const lookUp = (mark: string): Unknown | string =>
      this.list[(mark.charCodeAt(0) - FIRST_DIGIT) * RADIX + mark.charCodeAt(1) - FIRST_DIGIT] ?? '\ufffd';
    return text.split(MARKS).flatMap((piece, index) => (index % 2 ? lookUp(piece) : piece || []));
  }

  /** The unknown that is all of the text, if it is one. */
  sole(text: string): Unknown | undefined {
    const [piece] = text.length === 2 ? this.split(text) : [];
    return typeof piece === 'object' ? piece : undefined;
  }

  show(text: string): string {
    if (this.isEmpty) return text;
    return this.split(text)
      .map((piece) => (typeof piece === 'string' ? piece : piece.text))
      .join('');
  }

  /** The mark for a file's content. A path with an unknown in it can be no more than a command's. */
  markFile(path: string, reading: FileReading, encoding?: Encoding): string {
    const content = fileContent(this.show(path), reading);
    return this.mark({
      ...(hasMarks(path) ? { kind: 'command', name: content.text.slice(2, -1), text: content.text } : content),
      encoding,
    });
  }

  /** Percent-encodes as curl does. An unknown is noted as encoded, for whoever fills it in. */
  encode(text: string, encoding: Encoding): string {
    return this.split(text)
      .map((piece) => (typeof piece === 'string' ? percentEncode(piece, encoding) : this.mark({ ...piece, encoding })))
      .join('');
  }
}

export function percentEncode(text: string, encoding: Encoding): string {
  const encoded = text.isWellFormed()
    ? encodeURIComponent(text).replace(/[!'()*]/g, percentBytes)
    : text.replace(/[^\w.~-]+/g, percentBytes);
  return encoding === 'form' ? encoded.replaceAll('%20', '+') : encoded;
}
