// The node builders and the parsing state that the three shell grammars share.
import { DecurlError, unexpected, type Span } from '../base/diagnostic.js';
import type { Budget } from '../base/limits.js';
import { findOption } from '../options/lookup.js';
import type * as ast from './nodes.js';

export type { List, Part } from './nodes.js';
export { unexpected };

/** A grammar's `options`. */
export interface ShellContext {
  readonly startRule: 'Script' | 'Line';
  readonly from: number;
  readonly repair: boolean;
  readonly budget: Budget;
  /** The command follows a prompt, so its further lines may start with one. */
  readonly prompted?: boolean;
  /** Columns by which Markdown has indented the code. */
  readonly indent?: number;
}

/** What peggy makes of sequences, repetitions and options. */
export type Nested<T> = T | null | undefined | readonly Nested<T>[];

export function flatten<T>(nested: Nested<T>, into: T[] = []): T[] {
  if (Array.isArray(nested)) for (const item of nested) flatten(item as Nested<T>, into);
  else if (nested) into.push(nested as T);
  return into;
}

export function token({ start, end }: Span, role: ast.Token['role'], text: string, repair?: ast.Repair): ast.Token {
  return { kind: 'token', role, text, repair, start, end };
}

export function text(
  { start, end }: Span,
  quoting: ast.Text['quoting'],
  text: string,
  value = text,
  repair?: ast.Repair,
): ast.Text {
  return { kind: 'text', quoting, text, value, repair, start, end };
}

export function quoted(
  { start, end }: Span,
  open: string,
  parts: ast.Part[],
  close: string,
  repair?: ast.Repair,
): ast.Quoted {
  return { kind: 'quoted', open, parts, close, repair, start, end };
}

export function variable({ start, end }: Span, text: string, name: string): ast.Variable {
  return { kind: 'variable', text, name, start, end };
}

export function substitution(
  { start, end }: Span,
  open: string,
  body: ast.List | ast.Text,
  close: string,
): ast.Substitution {
  return { kind: 'substitution', open, body, close, start, end };
}

export function word({ start, end }: Span, parts: ast.Part[]): ast.Word {
  return { kind: 'word', parts, start, end };
}

export function redirect(
  { start, end }: Span,
  descriptor: string,
  operator: string,
  space: string,
  target: ast.Word,
): ast.Redirect {
  return { kind: 'redirect', descriptor, operator, space, target, start, end };
}

export function assignment(
  span: Span,
  input: string,
  name: string,
  value: ast.Assignment['value'],
  appends = false,
  index?: string,
): ast.Assignment {
  const { start, end } = span;
  return { kind: 'assignment', name, target: input.slice(start, value.start), index, appends, value, start, end };
}

/** A list, compound command or array. */
export function branch({ start, end }: Span, kind: string, items: Nested<ast.Node>): ast.Node {
  return { kind, items: flatten(items), start, end } as ast.Node;
}

/** A command or pipeline that ends with its last word, and the spaces that were read after that. */
export function trimmed(kind: 'command' | 'pipeline', items: ast.Node[]): ast.Node[] {
  let length = items.length;
  while (length > 1 && (items[length - 1] as ast.Token).role === 'space') length--;
  const after = items.splice(length);
  const first = items[0] as ast.Node;
  if (kind === 'pipeline' && length === 1) return [first, ...after];
  return [{ kind, items, start: first.start, end: (items[length - 1] as ast.Node).end } as ast.Node, ...after];
}

export function pipeline(items: Nested<ast.Node>): ast.Node[] {
  return trimmed('pipeline', flatten(items));
}

export function enter({ budget }: ShellContext, start: number): true {
  budget.enter({ start, end: start });
  return true;
}

export function leave<T>({ budget }: ShellContext, result: T): T {
  budget.leave();
  return result;
}

export function unclosed(start: number, open: string, close = open): never {
  throw new DecurlError('unclosed', `this ${open.trim()} is never closed`, {
    span: { start, end: start + open.length },
    hint: `Add the closing ${close}, or check that the whole command was copied.`,
  });
}

/** Whether a line that starts with `next` can only be meant to go on with the command that began at `start`. */
export function continuesCurl(input: string, start: number, end: number, next: string): boolean {
  const head = input.slice(start, Math.min(end, start + 2000));
  if (!/curl/i.test(head)) return false;
  if (next.endsWith('://')) return end - start < 2000 && !head.includes('://');
  return !next.startsWith('--') || findOption(next.slice(2).replace(/^(no|expand)-/, '')) !== undefined;
}
