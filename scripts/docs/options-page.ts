import { OPTIONS, type OptionSpec } from '../../src/options/table.js';
import { handlerOf } from '../../src/reduce/handlers/index.js';

/** For the options that give no field of their own. */
const EFFECTS: Readonly<Record<string, string>> = {
  config: 'whatever the options in the file become',
  next: 'a new group of options',
  variable: 'a value for the `--expand-` options',
};

const TAKES: Readonly<Record<OptionSpec['takes'], string>> = {
  flag: '',
  boolean: 'has `--no-`',
  string: 'text',
  file: 'a path',
  number: 'a number',
  seconds: 'seconds',
};

function row([name, { short, takes, added = '', global, repeats }]: [string, OptionSpec]): string {
  const becomes =
    handlerOf(name)
      ?.becomes.map((field) => `\`${field}\``)
      .join(', ') ||
    (EFFECTS[name] ?? 'no request, and a warning');
  const notes = [TAKES[takes], repeats && 'repeats', global && 'global'].filter(Boolean).join(', ');
  return `| \`--${name}\`${short ? `, \`-${short}\`` : ''} | ${notes} | ${added} | ${becomes} |`;
}

export function optionsPage(): string {
  return `# curl's options

<!-- Written by \`npm run docs:options\`. Do not edit. -->

Every option of curl 7.79.1 to 8.21.0, and the fields of a [Request](request.md) that it bears on.
\`headers.NAME\` is a header in \`headers\`. An option that repeats adds a value each time; of any other, the last
use holds. A global one holds in every \`--next\` group. "Since" is empty for options older than 7.79.1.

An option whose file was not read (\`-K\`, \`-H @file\`, \`-b file\`, netrc), whose number is a placeholder, or which
would be an HTTP header in a transfer by another protocol, stays in \`options\` under its long name.

| Option | Takes | Since | Becomes |
| --- | --- | --- | --- |
${Object.entries(OPTIONS).map(row).join('\n')}
`;
}
