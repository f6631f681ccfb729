// What curl does with the response, and the options at which it stops without one.
import type { Span } from '../../base/diagnostic.js';
import { handler, type Handler, type Handlers } from '../command.js';
import type { Group } from '../group.js';
import { checkResume } from './headers.js';
import { exclusive, keepOption } from './settings.js';

function addOutput(group: Group, value: Group['outputs'][number]['value'], span: Span): void {
  group.noteSlot(group.outputs.push({ value, span }));
}

const notWhenResuming = (name: string): Handler =>
  handler(`options.${name}`, (use, group, curl) => {
    keepOption(use, group, curl);
    checkResume(use, group);
  });

const stop = handler('', (use, _, curl) => {
  if (use.enabled) curl.stoppedBy = use;
});

export const OUTPUT_HANDLERS: Handlers = {
  output: handler('output.file', (use, group) => addOutput(group, { file: use.value }, use)),
  'out-null': handler('output.discard', (use, group) => addOutput(group, { discard: true }, use)),
  'remote-name': handler('output.file output.remoteName', (use, group) => {
    if (use.enabled || group.savesAll) addOutput(group, use.enabled ? { remoteName: true } : {}, use);
  }),
  'remote-name-all': handler('output.file output.remoteName', ({ enabled }, group) => (group.savesAll = enabled)),
  include: handler('output.showHeaders', ({ enabled }, group) => group.set('output.showHeaders', enabled)),
  clobber: notWhenResuming('clobber'),
  'remove-on-error': notWhenResuming('remove-on-error'),
  fail: exclusive('fail', 'fail-with-body'),
  'fail-with-body': exclusive('fail-with-body', 'fail'),
  'write-out': handler('options.write-out', (use, group, curl) => {
    if (use.value.startsWith('@') && use.value !== '@-') curl.open(use.value.slice(1), 'body', use);
    keepOption(use, group, curl);
  }),
  engine: handler('options.engine', (use, group, curl) =>
    (use.value === 'list' ? stop.apply : keepOption)(use, group, curl),
  ),
  help: stop,
  manual: stop,
  version: stop,
  'dump-ca-embed': stop,
};
