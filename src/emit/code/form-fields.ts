import { hasMarks, percentEncode, type Unknowns } from '../../base/unknowns.js';

export type Field = [name: string, value: string];

/** As curl and Python encode. */
function encodeFields(fields: Field[]): string {
  return fields.map((field) => field.map((side) => percentEncode(side, 'form')).join('=')).join('&');
}

/** The fields of a URL-encoded text, if `encode` makes the very same text of them. */
export function formFields(text: string, encode = encodeFields): Field[] | undefined {
  if (text === '' || hasMarks(text)) return undefined;
  const fields: Field[] = [];
  new URLSearchParams(text).forEach((value, name) => fields.push([name, value]));
  return encode(fields) === text ? fields : undefined;
}

/** The same for a text whose values hold placeholders that are to be encoded, as `--data-urlencode "a=$A"` gives. */
export function openFormFields(text: string, unknowns: Unknowns): Field[] | undefined {
  const decode = (side: string): string =>
    unknowns
      .split(side)
      .map((piece) => {
        if (typeof piece === 'string') return new URLSearchParams(`=${piece}`).get('') ?? '';
        // A file need not be text.
        return piece.kind === 'file' ? '' : unknowns.mark({ ...piece, encoding: undefined });
      })
      .join('');
  const fields = text.split('&').map((pair): Field => {
    const [name = '', value = ''] = pair.split('=', 2).map(decode);
    return [name, value];
  });
  const encoded = fields.map((field) => field.map((side) => unknowns.encode(side, 'form')).join('=')).join('&');
  return encoded === text && !fields.some(([name]) => hasMarks(name)) ? fields : undefined;
}

export function areDistinct(names: readonly string[]): boolean {
  return new Set(names).size === names.length;
}
