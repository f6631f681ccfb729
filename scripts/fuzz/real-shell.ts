// Asks a real shell which arguments a script gives to curl.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { withFolder } from './folder.js';
import { singleQuote, type Dialect } from './quoting.js';

/** The arguments of each run of curl, one character a byte. */
export type Calls = string[][];

const NO_STARTUP_FILES: Readonly<Record<Dialect, string[]>> = { bash: ['--norc'], dash: [], zsh: ['-f'] };

// With an empty PATH, these two functions and the builtins are all that a script can call.
// The limits end a script whose values multiply in nested loops.
const PRELUDE = `
ulimit -t 10
ulimit -v 500000
PATH=$PWD/nothing
set -o noglob
exec 3>&1 >/dev/null
curl() { printf '%s\\0' "$#" "$@" >&3; }
cat() ( while IFS= read -r line; do printf '%s\\n' "$line"; done; printf %s "$line" )
try() { (script=$1; shift; eval "$script") </dev/null; printf 'end\\0' >&3; printf '\\0' >&2; }
`;

const MOST_OUTPUT = 1 << 22;

export function findShell(dialect: Dialect): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, dialect))
    .find(existsSync);
}

/**
 * Runs all scripts in one process, each in a subshell.
 * A script has no answer if the shell complains of it, or if it passes megabytes.
 */
export async function askShell(dialect: Dialect, scripts: readonly string[]): Promise<(Calls | undefined)[]> {
  const program = findShell(dialect);
  if (!program) throw new Error(`${dialect} is not installed`);
  const batch = Buffer.from(PRELUDE + scripts.map((script) => `try ${singleQuote(script)}\n`).join(''));
  const { stdout, stderr, error } = await withFolder({ batch }, (cwd) =>
    spawnSync(program, [...NO_STARTUP_FILES[dialect], 'batch'], {
      cwd,
      env: { LC_ALL: 'C.UTF-8' },
      encoding: 'latin1',
      maxBuffer: MOST_OUTPUT,
    }),
  );
  if (error && 'code' in error && error.code === 'ENOBUFS') {
    if (scripts.length === 1) return [undefined];
    const half = scripts.length >> 1;
    return [...(await askShell(dialect, scripts.slice(0, half))), ...(await askShell(dialect, scripts.slice(half)))];
  }
  if (error) throw error;
  const fields = stdout.split('\0');
  const complaints = stderr.split('\0');
  let at = 0;
  return scripts.map((_, index) => {
    const calls: Calls = [];
    for (let count = fields[at++]; count !== 'end'; count = fields[at++]) {
      if (!count) throw new Error(`${dialect} stopped early: ${stderr}`);
      calls.push(fields.slice(at, (at += Number(count))));
    }
    return complaints[index] ? undefined : calls;
  });
}
