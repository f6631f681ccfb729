// The body of a fetch call, in the most usual form that gives curl's bytes.
import { FORM_TYPE } from '../../request/headers.js';
import { formFields } from '../code/form-fields.js';
import type { HeaderMap } from '../code/headers.js';
import { indentOf, jsonLiteral } from '../code/json-literal.js';
import { plainParts, segmentsOfContent, type Payload, type PlainPart } from '../code/segments.js';
import type { Transfer } from '../code/transfer.js';
import { quote } from './quote.js';
import { keepsOrder, list, type JavaScriptWriter } from './writer.js';

export interface FetchBody {
  readonly code: string;
  /** fetch writes the Content-Type, with a boundary of its own. */
  readonly setsType?: true;
}

function stringified(text: string, writer: JavaScriptWriter): string | undefined {
  const literal = jsonLiteral(text, writer.transfer, {
    styles: [
      { comma: ',', colon: ':' },
      { comma: ',', colon: ': ', indent: indentOf(text) ?? '  ' },
    ],
    keepsNumber: (source) => String(Number(source)) === source,
    keepsKeys: keepsOrder,
    string: (value) => writer.text(value),
    scalar: ({ kind, source }) => (kind === 'placeholder' ? `JSON.parse(${writer.text(source)})` : source),
    array: (items) => list('[]', items),
    object: (entries) => writer.object(entries),
  });
  if (!literal) return undefined;
  const { indent } = literal.style;
  return `JSON.stringify(${literal.code}${indent ? `, null, ${indent === '\t' ? quote([indent]) : indent.length}` : ''})`;
}

function searchParams(text: string, writer: JavaScriptWriter): string | undefined {
  const fields = formFields(text, (pairs) => new URLSearchParams(pairs).toString());
  return fields && `new URLSearchParams(${writer.record(fields.map(([name, value]) => [name, writer.text(value)]))})`;
}

/** FormData gives a file a name and a lower-case type, gives a field neither, and turns a field's LF into CRLF. */
function suitsFormData({ filename, contentType, content }: PlainPart, transfer: Transfer): boolean {
  if (filename !== undefined) return filename !== '' && /^[ -@[-~]+$/.test(contentType ?? '');
  return (
    contentType === undefined &&
    segmentsOfContent(content, transfer).every((segment) => segment.kind === 'text' && !/[\r\n]/.test(segment.text))
  );
}

function formData(parts: readonly PlainPart[], writer: JavaScriptWriter): string {
  const { program, transfer } = writer;
  const fields = parts.map(({ name, filename, contentType, content }) => {
    const segments = segmentsOfContent(content, transfer);
    return filename === undefined
      ? `${writer.text(name)}, ${writer.segment(segments[0] ?? { kind: 'text', text: '' })}`
      : `${writer.text(name)}, ${writer.blob(segments, contentType)}, ${writer.text(filename)}`;
  });
  return program.declare(`form ${writer.index}`, 'form', (name) =>
    [`const ${name} = new FormData();`, ...fields.map((field) => `${name}.append(${field});`)].join('\n'),
  );
}

/** `isResent`: fetch itself may have to send the body again, after a redirect. */
export function fetchBody(
  { segments }: Payload,
  headers: HeaderMap,
  isResent: boolean,
  writer: JavaScriptWriter,
): FetchBody {
  const { transfer } = writer;
  const parts = plainParts(transfer.request);
  if (parts?.every((part) => suitsFormData(part, transfer))) return { code: formData(parts, writer), setsType: true };
  const { body } = transfer.request;
  const type = headers.get('content-type')?.value;
  const [first = { kind: 'text', text: '' }] = segments;
  const isString = first.kind === 'text' || (first.kind === 'file' && first.encoding !== undefined);
  const native =
    body?.kind === 'text'
      ? (stringified(body.text, writer) ?? (type?.startsWith(FORM_TYPE) ? searchParams(body.text, writer) : undefined))
      : undefined;
  // A string would get a Content-Type from fetch, and Node cannot send an array of bytes twice.
  const needsBlob = isString ? type === undefined : isResent;
  if (native) return { code: type === undefined ? `new Blob([${native}])` : native };
  return { code: needsBlob || segments.length > 1 ? writer.blob(segments) : writer.segment(first) };
}
