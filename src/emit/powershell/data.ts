// Calls as JSON, for `ConvertFrom-Json -AsHashtable`.
import { hasRawBytes } from '../../base/bytes.js';
import { hex } from '../code/layout.js';
import type { Call } from './call.js';
import type { Parameter, Value } from './parameters.js';

/** The strings that ConvertFrom-Json turns into a DateTime. */
const DATE = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)?|\/Date\(.*\)\/)$/i;

function textOf(call: Call, name: Parameter, marked: string): string {
  const text = call.conversion.unknowns.show(marked);
  if (hasRawBytes(text)) call.warn(`${call.cite(text)} is not UTF-8, so JSON cannot hold it`);
  if (!DATE.test(text)) return text.toWellFormed();
  // A blank at the end is no part of a header's value, and keeps it a string.
  if (name === 'Headers') return `${text} `;
  call.warn(`ConvertFrom-Json reads ${call.cite(text)} as a date`, 'Give it -DateKind String (PowerShell 7.5).');
  return text;
}

function dataOf(call: Call, name: Parameter, value: Value): unknown {
  if (typeof value === 'string') return textOf(call, name, value);
  if (typeof value !== 'object') return value;
  if ('word' in value) return value.word;
  if ('code' in value) return call.warnOfData(`-${name}`);
  const show = (text: string): string => textOf(call, name, text);
  return Object.fromEntries(
    value.entries.map(([key, one]) => [show(key), typeof one === 'string' ? show(one) : one.map(show)]),
  );
}

function splatOf(call: Call): Record<string, unknown> {
  const { request, conversion, what } = call;
  for (const { text } of request.placeholders)
    conversion.warn('placeholder', `${what} has ${text} as text, for its value is not known`, request);
  return Object.fromEntries(call.parameters.map(([name, value]) => [name, dataOf(call, name, value)]));
}

/** An object for one call, else an array. It is ASCII, because PowerShell decodes a pipe by the console's code page. */
export function writeData(calls: readonly Call[]): string {
  const splats = calls.map(splatOf);
  const json = JSON.stringify(splats.length === 1 ? splats[0] : splats, null, 2);
  return `${json.replace(/[\x7f-\uffff]/g, (char) => `\\u${hex(char.charCodeAt(0), 4)}`)}\n`;
}
