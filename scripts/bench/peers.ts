// The programs that decurl is compared with. They are installed on first use, apart from the project's own packages.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const FOLDER = resolve('node_modules/.cache/decurl-bench');
const PEERS = { curlconverter: '4.12.0', 'parse-curl': '0.2.6' };

type Reader = (command: string) => unknown;

export async function loadPeers(): Promise<{ toJsonObject: Reader; parseCurl: Reader }> {
  const entry = join(FOLDER, 'peers.mjs');
  if (!existsSync(entry)) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, 'package.json'), JSON.stringify({ private: true, dependencies: PEERS }));
    execFileSync('npm', ['install', '--ignore-scripts', '--loglevel=error'], { cwd: FOLDER, stdio: 'inherit' });
    writeFileSync(
      entry,
      "export { toJsonObject } from 'curlconverter';\nexport { default as parseCurl } from 'parse-curl';\n",
    );
  }
  return import(pathToFileURL(entry).href);
}
