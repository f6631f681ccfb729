// What bash 5.2 puts between the items of an array that it makes one string of. It depends on the operator.
import type { Part } from '../syntax/nodes.js';

/**
 * Where parts stand. Values are split in a `bare` word, and bare text too in an unquoted `${a:-b c}` (`split`).
 * Nothing is split between quotes, nor in an assignment (`joined`) or a here-document.
 */
export type Setting = 'bare' | 'split' | 'quoted' | 'joined' | 'document';

/** `first` is the first character of `IFS`. `isSpread` tells `$@` from `$*`. */
export function joinerOf(part: Part, isSpread: boolean | undefined, setting: Setting, first: string): string {
  const { prefix = '', operator = '', index = undefined } = part.kind === 'parameter' ? part : {};
  const replaces = /[/,^]/.test(operator);
  if (!isSpread) return setting !== 'document' || replaces || (index && !prefix && !operator) ? first : ' ';
  const followsSeparators =
    setting === 'bare' ||
    (setting !== 'document' && /[#%@]/.test(operator)) ||
    (setting === 'quoted' && (replaces || prefix || operator === ':'));
  return (followsSeparators && first) || ' ';
}
