// Rearranges the parsers' regular expressions in esbuild's unminified output, where each has a name of its own.
const NAME = /peg\$(?:pattern|class)\d+/g;
const DECLARATION = /^var (peg\$(?:pattern|class)\d+) = (\/.*\/y?);\n/gm;

/** Takes out the declarations for which `standIn` has other code, and puts that in the place of their names. */
function replaced(code: string, standIn: (name: string, source: string) => string | undefined): string {
  const standIns = new Map<string, string | undefined>();
  return code
    .replace(DECLARATION, (declaration, name: string, source: string) =>
      standIns.set(name, standIn(name, source)).get(name) ? '' : declaration,
    )
    .replace(NAME, (name) => standIns.get(name) ?? name);
}

/** Keeps one of each expression that several grammars declare. */
export function withoutRepeatedPatterns(code: string): string {
  const firstNames = new Map<string, string>();
  return replaced(code, (name, source) => firstNames.get(source) ?? void firstNames.set(source, name));
}

/** Undoes `sharesPatterns`, where size counts for more than speed. Classes stay shared: each keeps a table of answers. */
export function withPatternsInPlace(code: string): string {
  return replaced(code, (name, source) => (name.includes('pattern') ? source : undefined));
}
