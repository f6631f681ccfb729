import { OPTIONS, type OptionSpec } from './table.js';
import { isBefore, NEWEST_CURL } from './versions.js';

let longNames: Map<string, string> | undefined;

export function findOption(name: string): OptionSpec | undefined {
  return Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : undefined;
}

export function longNameOf(letter: string): string | undefined {
  if (!longNames) {
    longNames = new Map();
    for (const name in OPTIONS) longNames.set(OPTIONS[name]?.short ?? '', name);
    longNames.delete('');
  }
  return longNames.get(letter);
}

export function takesValue(name: string | undefined): boolean {
  const takes = name === undefined ? undefined : findOption(name)?.takes;
  return takes !== undefined && takes !== 'flag' && takes !== 'boolean';
}

export function existsIn(version: string, { added }: OptionSpec): boolean {
  return added === undefined || version === NEWEST_CURL || !isBefore(version, added);
}

export function namesIn(version: string): string[] {
  return Object.keys(OPTIONS).filter((name) => existsIn(version, OPTIONS[name] as OptionSpec));
}
