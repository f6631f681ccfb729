import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import peggy from 'peggy';
import tspegjs from 'ts-pegjs';
import { GRAMMARS } from './grammars.js';
import { scanRuns } from './scan-runs.js';
import { slim } from './slim.js';

/** A mistake in a grammar. Its message starts with the file, line and column. */
export class GrammarMistake extends Error {}

const scanRunsPlugin: peggy.Plugin = { use: (config) => config.passes.transform.unshift(scanRuns) };

/** The TypeScript source of the parser for grammar/NAME.peggy. `plain` leaves peggy's output untuned. */
export function compile(root: string, name: string, { plain = false, trace = false } = {}): string {
  const file = `grammar/${name}.peggy`;
  const grammar = GRAMMARS[name];
  if (!grammar) throw new GrammarMistake(`${file}:1:1: not listed in scripts/generate/grammars.ts`);
  const text = readFileSync(join(root, file), 'utf8');
  const startRules = Object.keys(grammar.startRules);
  const header = [
    `// Generated from ${file} by \`npm run generate\`. Do not edit.`,
    '// @ts-nocheck',
    `import * as build from '../src/${grammar.helpers}.js';`,
  ].join('\n');
  try {
    const rules = peggy.parser.parse(text, { grammarSource: file, reservedWords: peggy.RESERVED_WORDS }).rules;
    const options = {
      output: 'source',
      grammarSource: file,
      allowedStartRules: startRules,
      plugins: plain ? [tspegjs] : [scanRunsPlugin, tspegjs],
      trace,
      tspegjs: { customHeader: header },
      // ts-pegjs cannot see through a call of a helper, so only the start rules get a type.
      returnTypes: { ...Object.fromEntries(rules.map((rule) => [rule.name, 'unknown'])), ...grammar.startRules },
    } as const;
    checkActions(rules, file);
    const output = peggy.generate(text, options);
    return plain ? output : slim(output, header, startRules);
  } catch (error) {
    const { location, message } = error as Partial<peggy.GrammarError>;
    if (!location) throw error;
    throw new GrammarMistake(`${file}:${location.start.line}:${location.start.column}: ${message}`);
  }
}

/** peggy copies an action unread, so a slip in one would surface only in the generated file. */
function checkActions(node: unknown, file: string): void {
  if (typeof node !== 'object' || node === null) return;
  const { code, codeLocation } = node as Partial<peggy.ast.Action>;
  if (code !== undefined && codeLocation) {
    try {
      new Function(code);
    } catch (error) {
      const { line, column } = codeLocation.start;
      throw new GrammarMistake(`${file}:${line}:${column}: in this action: ${(error as Error).message}`);
    }
  }
  for (const child of Object.values(node)) checkActions(child, file);
}
