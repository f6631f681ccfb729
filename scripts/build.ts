// npm run build: src/ and generated/ -> dist/
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync, type BuildOptions } from 'esbuild';
import { declarationsInOneFile, emitDeclarations } from './build/declarations.js';

const ENTRIES = ['index', 'parser'];

function bundle(options: BuildOptions): void {
  buildSync({ bundle: true, target: 'es2022', logLevel: 'warning', ...options });
}

rmSync('dist', { recursive: true, force: true });

// CommonJS is one file behind both entries, so that they share one DecurlError.
bundle({
  stdin: {
    contents: ENTRIES.map((name) => `export * as ${name} from './src/${name}.ts';`).join('\n'),
    resolveDir: '.',
  },
  format: 'cjs',
  outfile: 'dist/cjs/all.js',
});
for (const name of ENTRIES) writeFileSync(`dist/cjs/${name}.js`, `module.exports = require('./all.js').${name};\n`);
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n');

// A few files load faster than many. `parse` has its own, so that a bundler can leave the targets out whole.
bundle({
  entryPoints: [...ENTRIES, 'parse'].map((name) => `src/${name}.ts`),
  splitting: true,
  format: 'esm',
  outdir: 'dist/esm/src',
});

emitDeclarations(
  ENTRIES.map((name) => `src/${name}.ts`),
  'dist/types/esm',
);
cpSync('dist/types/esm', 'dist/types/cjs', { recursive: true });
cpSync('dist/cjs/package.json', 'dist/types/cjs/package.json');

bundle({
  entryPoints: ['src/parser.ts'],
  format: 'esm',
  minify: true,
  // Declaring each class field before it is set would only take room.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  banner: { js: '// decurl parser, MIT licence' },
  outfile: 'dist/decurl-parser.mjs',
});
writeFileSync('dist/decurl-parser.d.mts', declarationsInOneFile('dist/types/esm/src/parser.d.ts'));

// One CommonJS file is what Node starts fastest.
bundle({ entryPoints: ['src/cli/bin.ts'], format: 'cjs', platform: 'node', minify: true, outfile: 'dist/decurl.cjs' });
chmodSync('dist/decurl.cjs', 0o755);
