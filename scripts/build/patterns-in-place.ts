const DECLARATION = /^var (peg\$pattern\d+) = (\/.*\/y);\n/gm;

/** Undoes `sharesPatterns` in esbuild's unminified output, for a bundle in which size counts for more than speed. */
export function withPatternsInPlace(code: string): string {
  const patterns = new Map([...code.matchAll(DECLARATION)].map(([, name, pattern]) => [name, pattern]));
  return code.replace(DECLARATION, '').replace(/peg\$pattern\d+/g, (name) => patterns.get(name) ?? name);
}
