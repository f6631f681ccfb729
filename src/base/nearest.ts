/** Edits between two words, where a swap of neighbours counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2] : undefined;
      const replaced = (above[j - 1] ?? 0) - Number(a[i - 1] === b[j - 1]);
      row[j] = 1 + Math.min(above[j] ?? 0, row[j - 1] ?? 0, replaced, swapped ?? Infinity);
    }
    [older, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** The candidate that a mistyped word most likely stands for, if one is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.slice(0, 40).toLowerCase();
  let best: string | undefined;
  let least = 2 + typed.length / 4;
  for (const candidate of candidates) {
    const edits = distance(typed, candidate);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best ?? candidates.find((candidate) => candidate.startsWith(typed));
}
