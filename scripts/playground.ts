// npm run playground [-- --build-only] [--port N] [--out PATH]: src/playground/ -> dist/playground.html, and serves it
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPage } from './playground/build-page.js';
import { servePage } from './playground/serve-page.js';

try {
  const { values } = parseArgs({
    options: {
      'build-only': { type: 'boolean', default: false },
      port: { type: 'string', default: '0' },
      out: { type: 'string', default: 'dist/playground.html' },
    },
  });
  const html = buildPage();
  mkdirSync(dirname(values.out), { recursive: true });
  writeFileSync(values.out, html);
  console.log(`Wrote ${values.out} (${Math.round(Buffer.byteLength(html) / 1000)} kB)`);
  if (!values['build-only']) console.log(`Open ${await servePage(html, Number(values.port))} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`playground: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
