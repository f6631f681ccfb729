// The shapes of PowerShell source.

export function indent(source: string): string {
  return source.replace(/(^|\n)(?=[^\n])/g, '$1    ');
}

export function block(open: string, lines: readonly string[], close = '}'): string {
  return lines.length === 0 ? open + close : [open, ...lines.map(indent), close].join('\n');
}

/** Keys and values are source already. */
export function hashtable(entries: readonly (readonly [string, string])[], isOrdered = false): string {
  const width = entries.reduce((widest, [key]) => Math.max(widest, Math.min(key.length, 32)), 0);
  return block(
    isOrdered ? '[ordered]@{' : '@{',
    entries.map(([key, value]) => `${key.padEnd(width)} = ${value}`),
  );
}
