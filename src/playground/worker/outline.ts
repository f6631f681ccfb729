// As much syntax as a text yields. While one types, it is often incomplete.
import { DecurlError, parseShell, parseSyntax, type Option, type Script, type Span } from '../../parser.js';
import type { Input } from '../protocol.js';

export interface Outline {
  readonly script: Script | undefined;
  /** Each option as written, without its value, by where it starts. A cluster such as `-sSL` is one. */
  readonly optionNames: ReadonlyMap<number, string>;
  readonly operands: readonly Span[];
}

/** How often a text is cut back to before an error. Each try reads it again. */
const RETREATS = 3;
const LONGEST_CLUSTER = 40;

export function outlineOf({ text, ...options }: Input): Outline {
  const optionNames = new Map<number, string>();
  const operands: Span[] = [];
  let script: Script | undefined;
  for (let rest = text, tries = 0; tries <= RETREATS; tries++) {
    try {
      const tree = parseSyntax(rest, options);
      for (const item of tree.commands.flatMap(({ groups }) => groups.flatMap(({ items }) => items))) {
        if (item.kind === 'operand') operands.push(item);
        else optionNames.set(item.start, writtenName(item, text));
      }
      script ??= tree.script;
      break;
    } catch (error) {
      if (!(error instanceof DecurlError) || !error.span) break;
      // A mistake in an option leaves the shell syntax whole.
      script ??= shellSyntaxOf(rest, options);
      rest = rest.slice(0, error.span.start);
    }
  }
  return { script, optionNames, operands };
}

function shellSyntaxOf(text: string, options: Omit<Input, 'text'>): Script | undefined {
  try {
    return parseShell(text, options);
  } catch {
    return undefined;
  }
}

/** Empty where the text does not spell the option plainly, as in `'-X'PUT`. */
function writtenName({ spelling, start, end }: Option, text: string): string {
  if (text.startsWith(spelling, start)) return spelling;
  const repaired = /^\p{Pd}[\p{Pd}\w.]*/u.exec(text.slice(start, start + spelling.length))?.[0];
  if (repaired && text[start] !== '-') return repaired;
  const cluster = /^-[\w#:]+/.exec(text.slice(start, Math.min(end, start + LONGEST_CLUSTER)))?.[0] ?? '';
  return cluster.slice(0, cluster.indexOf(spelling.slice(1)) + 1);
}
