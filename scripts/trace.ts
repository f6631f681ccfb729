// npm run trace -- [--grammar NAME] [--all] 'curl ...': the rules of one grammar that matched, as a tree.
import { parseArgs } from 'node:util';
import { GRAMMARS } from './generate/grammars.js';
import { loadWithStockParsers } from './generate/stock-build.js';

interface Step {
  readonly rule: string;
  readonly inner: Step[];
  /** Undefined if the rule failed. */
  text?: string;
}

interface TraceEvent {
  readonly type: string;
  readonly rule: string;
  readonly text: string;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { grammar: { type: 'string', default: 'posix' }, all: { type: 'boolean' }, strict: { type: 'boolean' } },
});
const [command] = positionals;
if (command === undefined || !Object.hasOwn(GRAMMARS, values.grammar)) {
  console.error(
    `usage: npm run trace -- [--grammar NAME] [--all] [--strict] 'curl ...'\ngrammars: ${Object.keys(GRAMMARS).join(' ')}`,
  );
  process.exit(2);
}

const root: Step = { rule: '', inner: [] };
const open = [root];

function trace({ type, rule, text }: TraceEvent): void {
  if (type === 'rule.enter') {
    const step = { rule, inner: [] };
    open.at(-1)?.inner.push(step);
    open.push(step);
  } else Object.assign(open.pop() as Step, type === 'rule.match' && { text });
}

function show(steps: readonly Step[], indent: string): void {
  for (const step of steps) {
    const isUnfinished = open.includes(step);
    if (!step.text && !isUnfinished && !values.all) continue;
    const outcome = isUnfinished
      ? '(stopped here)'
      : step.text === undefined
        ? '(failed)'
        : JSON.stringify(step.text.slice(0, 60));
    console.log(`${indent}${step.rule} ${outcome}`);
    show(step.inner, `${indent}  `);
  }
}

try {
  Object.assign(globalThis, { decurlTrace: trace });
  const { parse } = await loadWithStockParsers([values.grammar], { trace: true });
  const shell = (['posix', 'cmd', 'powershell'] as const).find((name) => name === values.grammar);
  parse(command, { shell, strict: values.strict });
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
show(root.inner, '');
