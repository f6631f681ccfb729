// A textarea cannot colour its text, so it is transparent, and this draws the same text behind it.
import type { Span } from '../../index.js';
import { COLOURS, SHOWN, type Problem } from '../protocol.js';
import { element } from './dom.js';

/** A character's style is its colour in the low bits, and these above them. */
const MARKS = { warning: 0x10, error: 0x20, pointed: 0x40 } as const;
const COLOUR_BITS = 0x0f;

export class Backdrop {
  private text = '';
  private styles: Uint8Array = new Uint8Array();
  private pointed: readonly Span[] = [];

  constructor(private readonly node: HTMLElement) {}

  /** Until the worker answers, the text around an edit keeps its styles, so that typing does not flicker. */
  setText(text: string): void {
    const old = this.text;
    const most = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === text[head]) head++;
    while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const styles = new Uint8Array(text.length).fill(this.styles[head - 1] ?? 0);
    styles.set(this.styles.subarray(0, head));
    styles.set(this.styles.subarray(old.length - tail), text.length - tail);
    [this.text, this.styles, this.pointed] = [text, styles, []];
    this.draw();
  }

  setStyles(colours: Uint8Array, problems: readonly Problem[]): void {
    this.styles = new Uint8Array(this.text.length);
    this.styles.set(colours.subarray(0, this.text.length));
    for (const { span, severity } of problems) if (span) mark(this.styles, this.widened(span), MARKS[severity]);
    this.draw();
  }

  /** Returns the first element that is highlighted. */
  point(spans: readonly Span[]): HTMLElement | null {
    this.pointed = spans.map((span) => this.widened(span));
    this.draw();
    return this.node.querySelector('.pointed');
  }

  /** A place with nothing to draw on, such as the end of the text, borrows the character before it. */
  private widened({ start, end }: Span): Span {
    if (start > this.text.length) return { start, end };
    while (start > 0 && !/[^\n]/.test(this.text.slice(start, end))) start--;
    return { start, end: Math.max(end, start + 1) };
  }

  private draw(): void {
    const styles = this.styles.slice();
    for (const span of this.pointed) mark(styles, span, MARKS.pointed);
    const runs: HTMLElement[] = [];
    for (let start = 0, end = 0; start < styles.length; start = end) {
      // Past the bound, only marks make further runs.
      const mask = runs.length < SHOWN.colourRuns ? 0xff : ~COLOUR_BITS;
      const style = (styles[start] ?? 0) & mask;
      while (end < styles.length && ((styles[end] ?? 0) & mask) === style) end++;
      runs.push(element('span', { className: classOf(style) }, this.text.slice(start, end)));
    }
    this.node.replaceChildren(...runs);
  }
}

function mark(styles: Uint8Array, { start, end }: Span, bit: number): void {
  for (let at = start; at < Math.min(end, styles.length); at++) styles[at] = (styles[at] ?? 0) | bit;
}

function classOf(style: number): string {
  const marks = Object.entries(MARKS).flatMap(([name, bit]) => (style & bit ? name : []));
  return [COLOURS[style & COLOUR_BITS], ...marks].join(' ');
}
