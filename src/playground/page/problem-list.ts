import type { Span } from '../../index.js';
import type { Excerpt, Problem } from '../protocol.js';
import { element } from './dom.js';
import type { Pointing } from './pointing.js';
import { counted } from './wording.js';

export class ProblemList {
  constructor(
    private readonly list: HTMLElement,
    private readonly pointing: Pointing,
    private readonly goTo: (span: Span) => void,
  ) {}

  show({ items, total }: Excerpt<Problem>): void {
    this.list.replaceChildren(...items.map((problem) => this.itemOf(problem)));
    if (total > items.length)
      this.list.append(element('li', { className: 'note' }, `and ${counted(total - items.length, 'more warning')}`));
  }

  private itemOf({ severity, message, hint, span, place = '' }: Problem): HTMLElement {
    const label = element('strong', {}, severity === 'error' ? 'Error: ' : 'Warning: ');
    const item = element('li', { className: `problem ${severity}` }, label, message, ' ');
    if (span) {
      item.append(element('button', { className: 'link', onclick: () => this.goTo(span) }, `(${place})`));
      this.pointing.link(item, [span]);
    }
    if (hint) item.append(element('div', { className: 'hint' }, hint));
    return item;
  }
}
