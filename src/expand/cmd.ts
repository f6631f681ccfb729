// Follows cmd.exe's commands: `set`, `echo` and `type` in a pipeline, and curl.
import { DecurlError } from '../base/diagnostic.js';
import { hasMarks } from '../base/unknowns.js';
import type { Argument } from '../options/nodes.js';
import type * as ast from '../syntax/nodes.js';
import { parseList } from '../syntax/parse-script.js';
import { flatParts, print } from '../syntax/print.js';
import type { Input } from './files.js';
import type { Machine } from './machine.js';
import { environmentKey, expandEnvironment, getenv } from './windows.js';

function leavesQuoteOpen(node: ast.Node): boolean {
  const isCmdsOwn =
    node.kind === 'word' && node.parts.every((part) => part.kind !== 'quoted' && !('repair' in part && part.repair));
  if (!isCmdsOwn) return false;
  const withoutEscapes = print(node).replace(/\\\^?[\\"]/g, '');
  return withoutEscapes.split('"').length % 2 === 0;
}

export class CmdInterpreter {
  /** A batch file, known by its `@echo off`, reads `%%` as `%` and an unset variable as nothing. */
  private isBatch = false;

  constructor(private readonly machine: Machine) {}

  run({ items }: ast.List, stdin = this.machine.stdin): void {
    for (const item of items) {
      if (item.kind === 'command') this.command(item, stdin);
      if (item.kind !== 'pipeline') continue;
      let piped = stdin;
      for (const command of item.items)
        if (command.kind === 'command') piped = { content: this.command(command, piped) };
    }
  }

  /** Returns what the command prints, if that can be told. */
  private command(command: ast.SimpleCommand, outer: Input): string | undefined {
    const { machine } = this;
    const { scope, files } = machine;
    const words: Argument[] = [];
    let stdin = outer;
    if (!machine.pinned && this.rereads(command, outer)) return undefined;
    for (const item of command.items) {
      if (item.kind === 'word') words.push(machine.argument(this.join(item.parts), item));
      if (item.kind === 'redirect' && item.operator === '<')
        stdin = { content: files.refer(this.join(item.target.parts)) };
      if (item.kind === 'assignment' && item.value.kind === 'word') {
        const value = this.join(item.value.parts);
        scope.set(environmentKey(item.name), value ? [value] : null);
      }
    }
    const [name = '', first = ''] = words.slice(0, 2).map(({ value }) => value.toLowerCase());
    const start = /^(if|else|for)$/.test(name) ? words.findIndex(({ value }) => /^curl(\.exe)?$/i.test(value)) : 0;
    if (start >= 0 && machine.callCurl(words.slice(start), command, stdin, (key) => getenv(scope, key), true)) {
      if (name === 'for')
        machine.reading.warn(
          'not-interpreted',
          'the loop is read once, with its variable as text',
          machine.place(command),
        );
      machine.reportRepairs(command.items);
      for (const word of command.items.filter(leavesQuoteOpen))
        machine.reading.warn(
          'unclosed',
          'cmd ends this word while its quote is still open',
          machine.place(word),
          'Is an &, a | or a line break in it not escaped?',
        );
    }
    if (name === 'set' && /^\/[pa]$/.test(first)) {
      const [target = ''] = /^\w*/.exec(words[2]?.value ?? '') ?? [];
      scope.forget(environmentKey(target), target);
    }
    if (name === 'type' && words.length === 2) return files.refer(words[1]?.value ?? '');
    if (name !== 'echo') return undefined;
    this.isBatch ||= first === 'off';
    // echo is cmd's own, so the C runtime takes no quotes away.
    const trailing = !machine.pinned && machine.text[command.end] === ' ' ? ' ' : '';
    return `${this.spell(command.items.slice(1))
      .slice(1)
      .replace(/("[^"]*"?)|\^(.)/gs, '$1$2')}${trailing}\r\n`;
  }

  /** cmd puts values in before it reads a line, so the quotes and spaces in them count. Tells whether any did. */
  private rereads(command: ast.SimpleCommand, stdin: Input): boolean {
    const { machine } = this;
    const { repair, budget } = machine.reading;
    const isActive = (part: ast.Part): boolean => part.kind === 'variable' && /[\s"^&|<>]|\\$/.test(this.valueOf(part));
    if (!command.items.some((item) => item.kind === 'word' && flatParts(item.parts).some(isActive))) return false;
    try {
      const list = parseList(this.spell(command.items), 'cmd', { startRule: 'Script', from: 0, repair, budget });
      machine.pin(command, () => this.run(list, stdin));
    } catch (error) {
      throw error instanceof DecurlError ? error.at(command) : error;
    }
    return true;
  }

  /** The source of some nodes, with the values of their variables. */
  private spell(nodes: readonly ast.Node[]): string {
    const spellOne = (node: ast.Node): string => {
      if (node.kind === 'quoted') return node.open + this.spell(node.parts) + node.close;
      return node.kind === 'word'
        ? this.spell(node.parts)
        : node.kind === 'variable'
          ? this.valueOf(node)
          : print(node);
    };
    return nodes.map(spellOne).join('');
  }

  private join(parts: readonly ast.Part[]): string {
    const text = flatParts(parts)
      .map((part) => (part.kind === 'text' ? part.value : this.valueOf(part as ast.Variable)))
      .join('');
    return this.isBatch ? text.replaceAll('%%', '%') : text;
  }

  private valueOf(node: ast.Variable): string {
    const { machine } = this;
    if (machine.pinned) return node.text;
    const [name = '', edit] = node.name.split(':');
    const value = expandEnvironment(machine.scope, name);
    if (value === undefined) return this.isBatch ? '' : node.text;
    machine.reading.budget.spend(value.length, node);
    if (edit === undefined) return value;
    const [, offset, length] = /^~(-?\d+)(?:,(-?\d+))?$/.exec(edit) ?? [];
    if (offset === undefined || hasMarks(value)) return machine.unsettled('expression', node, 'cmd');
    return value.slice(Number(offset)).slice(0, length === undefined ? undefined : Number(length));
  }
}
