// Calls as a program: each a command with its parameters, or a hashtable that is splatted.
import type { Call } from './call.js';
import { httpClientStatements } from './http-client.js';
import { block, hashtable, indent } from './layout.js';
import type { Parameter, Value } from './parameters.js';

export type Style = 'command' | 'splat';

const LINE_WIDTH = 120;

const CATCH_CLAUSES = {
  all: [
    '# As for curl, an error status is a response and not a failure.',
    'if (-not $_.Exception.Response) { throw }',
    '$_.ErrorDetails.Message',
  ],
  errors: [
    '# As for curl, an error status is a response and not a failure. Too many redirects are one.',
    'if ([int]$_.Exception.Response.StatusCode -lt 400) { throw }',
    '$_.ErrorDetails.Message',
  ],
  redirects: [
    '# As for curl, a redirect is not a failure.',
    'if ([int]$_.Exception.Response.StatusCode -notin 300..399) { throw }',
  ],
};

function argument(call: Call, name: Parameter, value: Value): string {
  if (value === true) return `-${name}`;
  if (typeof value === 'object' && 'word' in value) return `-${name} ${value.word}`;
  const source = call.source.value(value);
  // In a command, a cast in front would make text of it.
  return `-${name} ${source.startsWith('[') ? `(${source})` : source}`;
}

function commandLine(words: readonly string[]): string {
  const line = words.join(' ');
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return line;
  const [cmdlet, uri, ...rest] = words;
  return [`${cmdlet} ${uri}`, ...rest.map(indent)].join(' `\n');
}

/** What lets code for 5.1 send the same request when PowerShell 7 runs it. */
function onSeven(lines: readonly string[]): string[] {
  return lines.length > 0 ? [block('if ($PSVersionTable.PSVersion.Major -ge 7) {', lines)] : [];
}

function cmdletStatements(call: Call, style: Style): { prepare: string[]; send: string[] } {
  const cmdlet = call.givesResponse ? 'Invoke-WebRequest' : 'Invoke-RestMethod';
  const start = call.response.discards ? `$null = ${cmdlet}` : cmdlet;
  const { statements, switches } = call.onSeven;
  const switchesIn = (table: string): string[] => [...switches].map((name) => `${table}.${name} = $true`);
  if (style === 'splat') {
    const table = hashtable(call.parameters.map(([name, value]) => [name, call.source.value(value)]));
    return {
      prepare: [...onSeven(statements), `$params = ${table}`, ...onSeven(switchesIn('$params'))],
      send: [`${start} @params`],
    };
  }
  const words = [start, ...call.parameters.map(([name, value]) => argument(call, name, value))];
  const hasExtra = switches.size > 0;
  return {
    prepare: [...(hasExtra ? ['$extra = @{}'] : []), ...onSeven([...statements, ...switchesIn('$extra')])],
    send: [commandLine(hasExtra ? [...words, '@extra'] : words)],
  };
}

function guarded(send: readonly string[], caught: readonly string[], cleanUp: readonly string[]): readonly string[] {
  if (caught.length + cleanUp.length === 0) return send;
  const clause = (word: string, lines: readonly string[]): string[] =>
    lines.length ? [block(`${word} {`, lines)] : [];
  return [[...clause('try', send), ...clause('catch', caught), ...clause('finally', cleanUp)].join(' ')];
}

function statementsOf(call: Call, style: Style): string[] {
  const { source, usesHttpClient, tolerated, override, cleanUp } = call;
  // This comes first, because writing a value may add to `source.statements`.
  const { prepare, send } = usesHttpClient ? httpClientStatements(call) : cmdletStatements(call, style);
  const sending = usesHttpClient
    ? guarded([...override, ...send], [], [...cleanUp, '$client.Dispose()'])
    : guarded([...override, ...send], tolerated ? CATCH_CLAUSES[tolerated] : [], cleanUp);
  return [
    ...source.statements,
    ...(usesHttpClient ? onSeven(call.onSeven.statements) : []),
    ...prepare,
    ...sending,
    ...call.checks,
  ];
}

export function writeScript(calls: readonly Call[], style: Style): string {
  const paragraphs = calls.map((call) => statementsOf(call, style).join('\n'));
  const preamble = new Set(calls.flatMap(({ source }) => [...source.preamble]));
  return [...preamble, ...paragraphs].map((paragraph) => `${paragraph}\n`).join('\n');
}
