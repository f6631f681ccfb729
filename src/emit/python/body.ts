// The body of a call of requests, in the most usual form that gives curl's bytes.
import { hasMarks } from '../../base/unknowns.js';
import { FORM_TYPE } from '../../request/headers.js';
import { formFields, openFormFields } from '../code/form-fields.js';
import { indentOf, jsonLiteral, type JsonStyle } from '../code/json-literal.js';
import { plainParts, segmentsOfContent, type Payload, type PlainPart } from '../code/segments.js';
import { quote } from './quote.js';
import { list, type PythonWriter } from './writer.js';

const KEYWORDS: Readonly<Record<string, string>> = { true: 'True', false: 'False', null: 'None' };

/** How `json=` writes. */
const REQUESTS_STYLE: JsonStyle = { comma: ', ', colon: ': ', isAscii: true };

export interface PythonBody {
  readonly argument: 'data' | 'json' | 'files';
  readonly code: string;
  /** requests writes the right Content-Type by itself. */
  readonly setsType?: boolean;
}

/** Python keeps any integer that it can parse, and writes a float of this size without an exponent. */
function keepsNumber(source: string): boolean {
  if (/^-?\d{1,4000}$/.test(source)) return source !== '-0';
  const number = Number(source);
  const isPlain = number === 0 || (Math.abs(number) >= 1e-4 && Math.abs(number) < 1e16);
  return isPlain && source === (Number.isInteger(number) ? `${number}.0` : String(number));
}

function jsonArgument(text: string, type: string | undefined, writer: PythonWriter): PythonBody | undefined {
  const { program } = writer;
  const layouts = [
    { comma: ', ', colon: ': ' },
    { comma: ',', colon: ':' },
    { comma: ',', colon: ': ', indent: indentOf(text) ?? '  ' },
  ];
  const literal = jsonLiteral(text, writer.transfer, {
    styles: [REQUESTS_STYLE, ...layouts.map((layout) => ({ ...layout, isAscii: true })), ...layouts],
    keepsNumber,
    keepsKeys: () => true,
    string: (value) => writer.text(value),
    scalar: ({ source }) =>
      hasMarks(source) ? `${program.use('json')}.loads(${writer.text(source)})` : (KEYWORDS[source] ?? source),
    array: (items) => list('[]', items),
    object: (entries) => writer.dict(entries),
  });
  if (!literal) return undefined;
  const { code, style } = literal;
  if (style === REQUESTS_STYLE && type !== undefined)
    return { argument: 'json', code, setsType: type === 'application/json' };
  const options = [
    style.colon === ':' && 'separators=(",", ":")',
    style.indent && `indent=${style.indent === '\t' ? quote(['\t']) : style.indent.length}`,
    !style.isAscii && 'ensure_ascii=False',
  ].filter((option) => typeof option === 'string');
  const dumps = `${program.use('json')}.dumps${list('()', [code, ...options])}`;
  return { argument: 'data', code: style.isAscii ? dumps : `${dumps}.encode()` };
}

function formArgument(text: string, type: string | undefined, writer: PythonWriter): PythonBody | undefined {
  if (!type?.startsWith(FORM_TYPE)) return undefined;
  const fields = hasMarks(text) ? openFormFields(text, writer.transfer.conversion.unknowns) : formFields(text);
  if (!fields) return undefined;
  const code = writer.fields(fields.map(([name, value]) => [name, writer.text(value)]));
  return { argument: 'data', code, setsType: type === FORM_TYPE };
}

function filesArgument(parts: readonly PlainPart[], writer: PythonWriter): PythonBody {
  const entries = parts.map(({ name, filename, contentType, content }): [string, string] => {
    const segments = segmentsOfContent(content, writer.transfer);
    const [first] = segments;
    const tuple = [
      filename === undefined ? 'None' : writer.text(filename),
      // In a form, requests sends a string as UTF-8.
      segments.length === 1 && first?.kind === 'text' ? writer.text(first.text) : writer.bytes(segments),
      ...(contentType ? [writer.text(contentType)] : []),
    ];
    return [name, list('()', tuple)];
  });
  return { argument: 'files', code: writer.fields(entries), setsType: true };
}

/** `type` is the Content-Type that is to be sent. */
export function pythonBody({ segments }: Payload, type: string | undefined, writer: PythonWriter): PythonBody {
  const { body } = writer.transfer.request;
  const parts = plainParts(writer.transfer.request);
  if (parts) return filesArgument(parts, writer);
  const native =
    body?.kind === 'text'
      ? (jsonArgument(body.text, type, writer) ?? formArgument(body.text, type, writer))
      : undefined;
  return native ?? { argument: 'data', code: writer.content(segments) };
}
