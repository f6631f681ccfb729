// Expressions for a request's text and files, and the statements that have to run before them.
import { hasRawBytes } from '../../base/bytes.js';
import { cite } from '../../base/diagnostic.js';
import type { Encoding, Unknown } from '../../base/unknowns.js';
import type { FileReference, Request } from '../../request/types.js';
import { environmentName } from '../environment-names.js';
import type { Conversion } from '../target.js';
import { hashtable } from './layout.js';
import type { Value } from './parameters.js';
import { quote, type Code } from './quote.js';

export const UTF8 = '[Text.Encoding]::UTF8';

const READ_STANDARD_INPUT = `$stdin = [IO.MemoryStream]::new()
[Console]::OpenStandardInput().CopyTo($stdin)`;

const STRIPS_NEWLINES = '# curl -d leaves out the CR, LF and NUL bytes of a file.';

/** .NET's own encoders take text, or leave other characters alone than curl does. */
const ENCODE_BYTES = `function ConvertTo-PercentEncoded([byte[]]$Bytes) {
    -join $Bytes.ForEach({ if ([char]$_ -cmatch '[A-Za-z0-9._~-]') { [char]$_ } else { '%{0:X2}' -f $_ } })
}`;

type FileUse = Omit<FileReference, 'kind'>;

function withSpaces(encoded: string, encoding: Encoding): string {
  return encoding === 'form' ? `${encoded}.Replace('%20', '+')` : encoded;
}

export class Source {
  /** What the program needs once, however many requests it has. */
  readonly preamble = new Set<string>();
  readonly statements: string[] = [];
  private readonly variables = new Map<Unknown, Code>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly request: Request,
    private readonly conversion: Conversion,
    private readonly isAscii: boolean,
  ) {}

  /** Gives an expression a variable of its own. */
  assign(name: string, expression: string): Code {
    const count = (this.counts.get(name.toLowerCase()) ?? 0) + 1;
    this.counts.set(name.toLowerCase(), count);
    const code = `$${name}${count > 1 ? count : ''}`;
    this.statements.push(`${code} = ${expression}`);
    return { code };
  }

  /** A mark that stands, in any text, for what an expression gives when the code runs. */
  markFor(name: string, expression: string): string {
    const { unknowns } = this.conversion;
    const variable = this.assign(name, expression);
    const mark = unknowns.mark({ kind: 'expression', name, text: `$<${variable.code.slice(1)}>` });
    this.variables.set(unknowns.sole(mark) as Unknown, variable);
    return mark;
  }

  text(marked: string, allowsHereString = false): string {
    if (hasRawBytes(marked))
      this.conversion.warn(
        'not-carried',
        `${cite(this.conversion.unknowns.show(marked))} is not UTF-8, so a PowerShell string cannot hold it`,
        this.request,
      );
    const pieces = this.conversion.unknowns
      .split(marked)
      .map((piece) => (typeof piece === 'string' ? piece : this.variableFor(piece)));
    return quote(pieces, { isAscii: this.isAscii, allowsHereString });
  }

  value(value: Value): string {
    if (typeof value === 'string') return this.text(value);
    if (typeof value !== 'object') return value === true ? '$true' : String(value);
    if ('code' in value) return value.code;
    if ('word' in value) return this.text(value.word);
    return hashtable(
      value.entries.map(([key, text]) => [
        this.text(key),
        [text]
          .flat()
          .map((one) => this.text(one))
          .join(', '),
      ]),
      value.isOrdered,
    );
  }

  /** .NET does not know PowerShell's current folder. A missing file ends the script, before anything is sent. */
  fullPath(path: string): string {
    return `(Convert-Path -LiteralPath ${this.text(path)} -ErrorAction Stop)`;
  }

  /** The bytes that a file adds to a request. */
  fileBytes(file: FileUse): string {
    return file.encoding ? `${UTF8}.GetBytes(${this.fileText(file)})` : this.unencodedBytes(file);
  }

  private unencodedBytes({ path, reading }: FileUse): string {
    if (path === '-') this.preamble.add(READ_STANDARD_INPUT);
    const bytes = path === '-' ? '$stdin.ToArray()' : `[IO.File]::ReadAllBytes(${this.fullPath(path)})`;
    if (reading === 'whole') return bytes;
    if (reading === 'strip-newlines') {
      if (!this.statements.includes(STRIPS_NEWLINES)) this.statements.push(STRIPS_NEWLINES);
      return `[byte[]](${bytes} -ne 13 -ne 10 -ne 0)`;
    }
    // Latin-1 has a character for every byte, so a binary file comes through.
    const { code: latin1 } = this.assign('latin', "[Text.Encoding]::GetEncoding('iso-8859-1')");
    return `${latin1}.GetBytes(${latin1}.GetString(${bytes}).TrimEnd("\`n"))`;
  }

  private fileText(file: FileUse): string {
    if (file.encoding) {
      this.preamble.add(ENCODE_BYTES);
      return withSpaces(`(ConvertTo-PercentEncoded (${this.unencodedBytes(file)}))`, file.encoding);
    }
    return file.reading === 'trim-newlines'
      ? `${UTF8}.GetString(${this.unencodedBytes({ ...file, reading: 'whole' })}).TrimEnd("\`n")`
      : `${UTF8}.GetString(${this.unencodedBytes(file)})`;
  }

  /** Always a variable: inside a string, PowerShell finds the end of `$(...)` without regard to quotes. */
  private variableFor(unknown: Unknown): Code {
    const variable = this.variables.get(unknown) ?? this.lookUp(unknown);
    this.variables.set(unknown, variable);
    return variable;
  }

  private lookUp(unknown: Unknown): Code {
    const { kind, reading = 'whole', encoding, fallback } = unknown;
    if (kind === 'file') return this.assign('fileText', this.fileText({ path: unknown.name, reading, encoding }));
    const name = environmentName(unknown, this.request, this.conversion);
    const stem = name.toLowerCase().replace(/_+([a-z])/g, (_, letter: string) => letter.toUpperCase());
    let variable = { code: `$env:${name}` };
    if (fallback)
      variable = this.assign(
        `${stem}Value`,
        `if (${variable.code}) { ${variable.code} } else { ${this.text(fallback)} }`,
      );
    if (!encoding) return variable;
    return this.assign(`${stem}Encoded`, withSpaces(`[uri]::EscapeDataString(${variable.code})`, encoding));
  }
}
