import { SHOWN } from '../protocol.js';

/** The start of a text, as much as a browser lays out quickly. Lines cost it far more than characters. */
export function shownPart(text: string): string {
  return text.slice(0, SHOWN.characters).split('\n', SHOWN.lines).join('\n');
}

export const fits = (text: string): boolean => shownPart(text).length === text.length;
