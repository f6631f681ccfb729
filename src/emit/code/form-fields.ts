import { hasMarks, percentEncode } from '../../base/unknowns.js';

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

export function areDistinct(names: readonly string[]): boolean {
  return new Set(names).size === names.length;
}
