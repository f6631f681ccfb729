import { cite } from '../../base/diagnostic.js';
import { PROTOCOLS } from '../../request/url.js';
import { contentLines, handler, refuse, type Handlers } from '../command.js';
import { Group } from '../group.js';
import { checkEtagUse } from './headers.js';

export const URL_HANDLERS: Handlers = {
  url: handler('url', (use, group, curl) => {
    const isTyped = !use.value.startsWith('@');
    const values = isTyped ? [use.value] : contentLines(curl.openSettings(use.value.slice(1), use, use) ?? '');
    const { isOpen } = use;
    for (const value of values)
      group.noteSlot(group.urls.push({ value, span: use, isTyped, isOperand: use.spelling === '', isOpen }));
    checkEtagUse(use, group);
  }),
  next: handler('', (use, group, curl) => {
    if (group.urls.length > 0) curl.groups.push((curl.group = new Group()));
    else if (!use.isConfig)
      refuse(use, 'no-url', `there is no URL before ${use.spelling}`, 'Give each group of options its URL.');
  }),
  globoff: handler('url', ({ enabled }, group) => (group.isGlobbing = !enabled)),
  'proto-default': handler('url', (use, group) => {
    group.defaultScheme = use.value.toLowerCase();
    if (!PROTOCOLS.includes(group.defaultScheme))
      refuse(use, 'bad-protocol', `curl has no protocol ${cite(use.value)}`, 'Give a scheme, such as https.', 1);
  }),
};
