import { STEP_COST } from '../base/limits.js';
import type { Argument } from '../options/nodes.js';
import type { Assignment } from '../syntax/nodes.js';
import { calculate } from './arithmetic.js';
import { expandBraces } from './braces.js';
import type { PosixInterpreter } from './posix.js';
import type { Words } from './words.js';

export const DECLARATIONS: ReadonlySet<string | undefined> = new Set([
  'export',
  'local',
  'declare',
  'typeset',
  'readonly',
]);

export function assign(assignment: Assignment, words: Words): void {
  const { name, index, appends, value } = assignment;
  const { machine } = words;
  const { scope } = machine;
  const span = machine.place(assignment);
  if (value.kind === 'array') {
    const elements: Argument[] = [];
    for (const item of value.items) if (item.kind === 'word') words.expand(item, elements);
    const before = (appends && scope.own(name)) || [];
    machine.reading.budget.spend(before.length + elements.length * STEP_COST, span);
    scope.set(name, before.concat(elements.map((element) => element.value)));
  } else if (value.kind === 'word') {
    const at = index === undefined ? 0 : calculate(index.replace(/[${}"']/g, ''), scope, span);
    const text = words.join(value.parts);
    if (at === undefined) scope.forget(name);
    else scope.setElement(name, Number(at), ((appends && scope.elements(name)?.at(Number(at))) || '') + text, span);
  }
}

/** `export`, `local` and their kin. */
export function declare(
  words: readonly Argument[],
  assignments: readonly Assignment[],
  interpreter: PosixInterpreter,
): true {
  const { scope, reading } = interpreter.machine;
  const [command, ...args] = words.map(({ value }) => value);
  const flags = args.filter((arg) => arg.startsWith('-')).join('');
  const introduce = (name: string): void => {
    if (command === 'export' || flags.includes('x')) scope.export(name);
    else if (command !== 'readonly' && !flags.includes('g')) interpreter.undoLocals?.push(scope.save(name));
  };
  if (command !== 'export' && /[Ainlu]/.test(flags))
    reading.warn('not-interpreted', `${command} ${flags} is read as a plain assignment`, words[0]);
  for (const assignment of assignments) {
    introduce(assignment.name);
    const { value } = assignment;
    // These are a command's arguments, so braces make several assignments of one. All are expanded, and the last holds.
    const all = value.kind === 'word' ? expandBraces(value, reading.budget) : [];
    const parts = all.pop();
    for (const earlier of all) interpreter.words.join(earlier);
    assign(
      parts && value.kind === 'word' ? { ...assignment, value: { ...value, parts } } : assignment,
      interpreter.words,
    );
  }
  for (const arg of args) {
    const [, name, value] = /^(\w+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === undefined) continue;
    introduce(name);
    if (value !== undefined || command === 'local') scope.set(name, value === undefined ? null : [value]);
  }
  return true;
}
