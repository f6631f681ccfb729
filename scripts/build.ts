// npm run build: src/ -> dist/
import { rmSync } from 'node:fs';
import { buildSync, type BuildOptions } from 'esbuild';

const COMMON: BuildOptions = { bundle: true, target: 'es2022', logLevel: 'warning' };
const ENTRY_POINTS = ['src/index.ts', 'src/parser.ts'];

rmSync('dist', { recursive: true, force: true });
buildSync({ ...COMMON, entryPoints: ENTRY_POINTS, format: 'esm', splitting: true, outdir: 'dist/esm' });
buildSync({
  ...COMMON,
  entryPoints: ['src/cli/bin.ts'],
  format: 'cjs',
  platform: 'node',
  minify: true,
  outfile: 'dist/decurl.cjs',
});
