import type { Span } from '../../index.js';

/** Tells which words to highlight: those of the element last pointed at or focused. */
export class Pointing {
  private readonly spans = new WeakMap<Element, readonly Span[]>();
  private current?: Element;

  constructor(private readonly highlight: (spans: readonly Span[]) => void) {
    document.addEventListener('pointerover', ({ target }) => this.point(target, document.activeElement));
    document.addEventListener('focusin', ({ target }) => this.point(target));
  }

  link<T extends Element>(node: T, spans: readonly Span[]): T {
    this.spans.set(node, spans);
    node.classList.add('linked');
    return node;
  }

  private point(...candidates: (EventTarget | null)[]): void {
    const linked = candidates.flatMap((node) => (node instanceof Element && node.closest('.linked')) || [])[0];
    if (linked === this.current) return;
    this.current = linked;
    this.highlight((linked && this.spans.get(linked)) ?? []);
  }
}
