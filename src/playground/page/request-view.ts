import { SHOWN, type RequestPage, type Row, type Section } from '../protocol.js';
import { byId, element, rove } from './dom.js';
import type { Pointing } from './pointing.js';
import { counted, number } from './wording.js';

export class RequestView {
  page = 0;
  private pages = 0;
  private readonly list = byId('requests', HTMLElement);
  private readonly pageField = byId('page', HTMLInputElement);

  constructor(
    private readonly pointing: Pointing,
    onTurn: () => void,
  ) {
    const turnTo = (page: number): void => {
      this.page = page;
      this.list.scrollTop = 0;
      onTurn();
    };
    byId('previous', HTMLElement).addEventListener('click', () => turnTo((this.page + this.pages - 1) % this.pages));
    byId('next', HTMLElement).addEventListener('click', () => turnTo((this.page + 1) % this.pages));
    this.pageField.addEventListener('change', () => turnTo(Math.trunc(this.pageField.valueAsNumber || 1) - 1));
    rove(this.list, '.row', 'ArrowUp', 'ArrowDown');
  }

  show({ page, items, total }: RequestPage, whyEmpty: string): void {
    this.page = page;
    this.pages = Math.ceil(total / SHOWN.requestsPerPage);
    byId('requests-title', HTMLElement).textContent = total > 1 ? counted(total, 'request') : 'Request';
    byId('pager', HTMLElement).hidden = this.pages < 2;
    byId('pointing-tip', HTMLElement).hidden = total === 0 || this.pages > 1;
    byId('pages', HTMLElement).textContent = `of ${number(this.pages)}`;
    Object.assign(this.pageField, { value: page + 1, max: this.pages });

    const cards = items.map((sections, index) => {
      const title = `Request ${number(page * SHOWN.requestsPerPage + index + 1)}`;
      const heading = element('h3', { className: total > 1 ? '' : 'unseen' }, title);
      return element('article', {}, heading, ...sections.flatMap((section) => this.nodesOf(section)));
    });
    this.list.replaceChildren(...(total > 0 ? cards : [element('p', { className: 'empty' }, whyEmpty)]));
    this.list.querySelector('.row')?.setAttribute('tabindex', '0');
  }

  private nodesOf({ title, items, total }: Section): HTMLElement[] {
    const nodes: HTMLElement[] = [element('ul', {}, ...items.map((row) => this.rowOf(row)))];
    if (title) nodes.unshift(element('h4', {}, title));
    if (total > items.length)
      nodes.push(element('p', { className: 'note' }, `and ${number(total - items.length)} more, all in the output`));
    return nodes;
  }

  private rowOf({ name, value, note, spans, words, options }: Row): HTMLElement {
    const row = element(
      'li',
      { className: 'row', tabIndex: -1 },
      element('span', { className: 'name' }, name),
      element('span', { className: 'value' }, value, ...(note ? [element('small', {}, note)] : [])),
      element('span', { className: 'origin' }, options.join(' ')),
      element('span', { className: 'words' }, words),
    );
    return this.pointing.link(row, spans);
  }
}
