// A peggy pass. Left alone, peggy matches `$[a-z]+` one character at a time and keeps each in an array.
// This pass makes such a repetition one call of a sticky regular expression. It takes only repetitions
// whose value is unused and whose alternatives have a fixed length, where the two match the same text.
import type { ast } from 'peggy';

interface Node {
  type: string;
  expression?: Node;
  elements?: Node[];
  alternatives?: Node[];
  parts?: (string | string[])[];
  inverted?: boolean;
  ignoreCase?: boolean;
  value?: string;
  name?: string;
  code?: string;
  location?: unknown;
  codeLocation?: unknown;
}

/** A regular expression keeps a record of each turn of a group, so long runs are matched in stretches. */
const TURNS_AT_ONCE = 4096;

const escape = (text: string): string =>
  text.replace(/[^\w ]/g, (char) =>
    /[!-~]/.test(char)
      ? char.replace(/[$()*+./?[\\\]^{|}-]/, '\\$&')
      : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** The pattern for a node that never has a choice to go back to, or undefined. */
function fixedPattern(node: Node | undefined, rules: Map<string | undefined, Node>): string | undefined {
  if (!node || node.ignoreCase) return undefined;
  switch (node.type) {
    case 'any':
      return '[^]';
    case 'literal':
      return escape(node.value ?? '');
    case 'class':
      return `[${node.inverted ? '^' : ''}${node.parts?.map((part) => [part].flat().map(escape).join('-')).join('')}]`;
    case 'group':
      return fixedPattern(node.expression, rules);
    case 'rule_ref':
      return fixedPattern(rules.get(node.name), rules);
    case 'simple_and':
    case 'simple_not': {
      const inner = fixedPattern(node.expression, rules);
      return inner && `(?${node.type === 'simple_and' ? '=' : '!'}${inner})`;
    }
    case 'sequence': {
      const patterns = node.elements?.map((element) => fixedPattern(element, rules));
      return patterns?.every(Boolean) ? patterns.join('') : undefined;
    }
  }
  return undefined;
}

function ungroup(node: Node): Node {
  return node.type === 'group' && node.expression ? ungroup(node.expression) : node;
}

export function scanRuns(grammar: ast.Grammar): void {
  const rules = new Map((grammar.rules as Node[]).map((rule) => [rule.name, rule.expression as Node]));
  const patterns: string[] = [];
  const declare = (pattern: string): string =>
    `peg$run${patterns.includes(pattern) ? patterns.indexOf(pattern) : patterns.push(pattern) - 1}`;

  /** Code that moves past the run and tells whether it held anything. */
  function scanner(repeated: Node): string | undefined {
    if (repeated.type === 'any') return 'peg$skipTo(-1)';
    const [only, ...others] = repeated.parts ?? [];
    if (repeated.inverted && typeof only === 'string' && others.length === 0)
      return `peg$skipTo(input.indexOf(${JSON.stringify(only)}, peg$currPos))`;
    const alternatives = (repeated.alternatives ?? [repeated]).map((node) => fixedPattern(node, rules));
    if (!alternatives.every(Boolean)) return undefined;
    if (repeated.type === 'class') return `peg$scan(${declare(`${alternatives[0]}+`)})`;
    return `peg$scanAll(${declare(`(?:${alternatives.join('|')}){1,${TURNS_AT_ONCE}}`)})`;
  }

  function visit(node: Node, isValueUnused: boolean): void {
    const isRun = isValueUnused && /^(zero|one)_or_more$/.test(node.type);
    const scan = isRun && node.expression && scanner(ungroup(node.expression));
    if (scan) {
      const code = node.type === 'one_or_more' ? `return ${scan};` : `return ${scan}, true;`;
      Object.assign(node, { type: 'semantic_and', code, codeLocation: node.location, expression: undefined });
      return;
    }
    const unused =
      node.type !== 'labeled' && (isValueUnused || /^(text|simple_and|simple_not|action)$/.test(node.type));
    for (const child of node.elements ?? node.alternatives ?? (node.expression ? [node.expression] : []))
      visit(child, unused);
  }

  for (const expression of rules.values()) visit(expression, false);
  const code = patterns.map((pattern, index) => `var peg$run${index} = /${pattern}/y;`).join('\n');
  const { location } = grammar;
  grammar.topLevelInitializer = {
    type: 'top_level_initializer',
    code: `${grammar.topLevelInitializer?.code ?? ''}\n${code}\n`,
    codeLocation: location,
    location,
  };
}
