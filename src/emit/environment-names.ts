import type { Unknown } from '../base/unknowns.js';
import type { Request } from '../request/types.js';
import type { Conversion } from './target.js';

const made = new WeakMap<Conversion, Map<string, string>>();

/**
 * The environment variable from which generated code takes an unknown. A command or an expression is never
 * run: it gets a variable of its own, and a warning that says which.
 */
export function environmentName(unknown: Unknown, request: Request, conversion: Conversion): string {
  if (unknown.kind === 'variable' && /^[a-z_]\w*$/i.test(unknown.name)) return unknown.name;
  const names = made.get(conversion) ?? new Map<string, string>();
  made.set(conversion, names);
  const word = /[a-z]\w{0,30}/i.exec(unknown.name)?.[0].toUpperCase() ?? 'ARGUMENT';
  const name =
    names.get(unknown.text) ?? `${word}_${unknown.kind === 'command' ? 'OUTPUT' : 'VALUE'}_${names.size + 1}`;
  names.set(unknown.text, name);
  conversion.warn(
    'placeholder',
    `${unknown.text} is not evaluated: set the environment variable ${name} to its value`,
    request,
  );
  return name;
}
