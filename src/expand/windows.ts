// What cmd and PowerShell share: an environment whose names ignore case.
import { variable } from '../base/unknowns.js';
import type { Scope } from './scope.js';

/** The scope's name for an environment variable. */
export const environmentKey = (name: string): string => `env:${name.toUpperCase()}`;

export function getenv(scope: Scope, name: string): string | undefined {
  const own = scope.own(environmentKey(name));
  return own === undefined ? scope.inherited(name, true) : own?.[0];
}

/** Undefined for a variable known to be unset. One that nothing is known of gives a mark. */
export function expandEnvironment(scope: Scope, name: string): string | undefined {
  const { options, unknowns } = scope.reading;
  return options.env || scope.own(environmentKey(name)) !== undefined
    ? getenv(scope, name)
    : unknowns.mark(variable(name));
}
