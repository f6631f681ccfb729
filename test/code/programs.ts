// Runs generated programs. Starting an interpreter is slow, so one process runs a whole batch.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, parse } from '../../src/index.js';
import { startRecorder } from '../../scripts/fuzz/recorder.js';
import { cleanEnvironment, findPython, inFolder, run } from '../support/runtimes.js';
import { pooled, regroup } from './pooled.js';

const SEPARATOR = '/end-of-program';

const NODE_DRIVER = `
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
const results = [];
for (const { folder, env, stdin } of JSON.parse(readFileSync('jobs.json', 'utf8'))) {
  const result = { printed: '' };
  console.log = (...values) => (result.printed += format(...values) + '\\n');
  process.chdir(folder);
  Object.assign(process.env, env);
  Object.defineProperty(process, 'stdin', { value: Readable.from([Buffer.from(stdin, 'latin1')]), configurable: true });
  await import(pathToFileURL('program.mjs')).catch((error) => (result.error = error + ' ' + (error.cause ?? '')));
  for (const name in env) delete process.env[name];
  await fetch(process.argv[2]);
  results.push(result);
}
process.stdout.write(JSON.stringify(results));
`;

const PYTHON_DRIVER = `
import contextlib, io, json, os, runpy, sys, urllib.request, warnings
warnings.simplefilter("error", DeprecationWarning)
warnings.simplefilter("error", SyntaxWarning)
results, separator, environment = [], sys.argv[1], dict(os.environ)
for job in json.load(open("jobs.json", encoding="utf-8")):
    result, printed = {}, io.StringIO()
    os.chdir(job["folder"])
    os.environ.update(job["env"])
    sys.stdin = io.TextIOWrapper(io.BytesIO(job["stdin"].encode("latin-1")))
    try:
        with contextlib.redirect_stdout(printed):
            runpy.run_path("program.py")
    except Exception as error:
        result["error"] = repr(error)
    os.environ.clear()
    os.environ.update(environment)
    urllib.request.urlopen(separator).close()
    results.append({**result, "printed": printed.getvalue()})
print(json.dumps(results))
`;

export const python = findPython();

const RUNTIMES = {
  fetch: { program: process.execPath, extension: 'mjs', driver: NODE_DRIVER },
  python: { program: python, extension: 'py', driver: PYTHON_DRIVER },
};

/** The code targets whose interpreter is installed. */
export const TARGETS = Object.keys(RUNTIMES).filter((target) => RUNTIMES[target].program);

/**
 * Runs the jobs that `makeJobs` gives for the origin of a recorder: `{ code, files, env, stdin }`. Each comes back
 * with the `messages` that arrived, what it `printed`, the `error` it ended on, and what `inspect` found in its folder.
 */
export async function runPrograms(target, makeJobs, { respond, inspect } = {}) {
  const { program, extension, driver } = RUNTIMES[target];
  const recorder = await startRecorder(respond);
  try {
    const jobs = makeJobs(recorder.origin);
    const files = jobs.flatMap(({ code, files = {} }, index) =>
      Object.entries({ ...files, [`program.${extension}`]: Buffer.from(code) }).map(([name, content]) => [
        `${index}/${name}`,
        content,
      ]),
    );
    return await inFolder({ ...Object.fromEntries(files), [`driver.${extension}`]: driver }, async (cwd) => {
      const list = jobs.map(({ env = {}, stdin = '' }, index) => ({ folder: join(cwd, String(index)), env, stdin }));
      writeFileSync(join(cwd, 'jobs.json'), JSON.stringify(list));
      const env = cleanEnvironment({ NETRC: join(cwd, 'none') });
      const { status, stdout, stderr } = await run(program, [`driver.${extension}`, recorder.origin + SEPARATOR], {
        cwd,
        env,
      });
      if (status !== 0) throw new Error(stderr);
      const groups = [[]];
      for (const message of recorder.messages)
        if (message.startsWith(`GET ${SEPARATOR} `)) groups.push([]);
        else groups.at(-1).push(message);
      return JSON.parse(stdout).map((result, index) => ({
        ...jobs[index],
        ...result,
        messages: groups[index],
        found: inspect?.(list[index].folder),
      }));
    });
  } finally {
    recorder.close();
  }
}

/** `runPrograms` for concurrent tests, whose jobs go into one batch. */
export const sharedRunner = (target, options) =>
  pooled(async (makers) => {
    let groups;
    const results = await runPrograms(
      target,
      (origin) => (groups = makers.map((make) => make(origin))).flat(),
      options,
    );
    return regroup(groups, results);
  });

/** A job for a command, with the messages of its warnings. */
export function jobFor(target, command, { options, ...job } = {}) {
  const { requests } = parse(command);
  const { code, warnings } = convert(requests, target, options);
  return { ...job, command, requests, code, warnings: warnings.map(({ message }) => message) };
}

export const headerOf = (message, name) =>
  new RegExp(`^${name}: *(.*)\\r$`, 'im').exec(message.split('\r\n\r\n')[0] + '\r')?.[1];

export const bodyOf = (message) => message.slice(message.indexOf('\r\n\r\n') + 4);

export const reply = (status, headers = [], body = '') =>
  [`HTTP/1.1 ${status} X`, ...headers, `Content-Length: ${body.length}`, 'Connection: close', '', body].join('\r\n');
