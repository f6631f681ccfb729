import { basename } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { compile, type CompileOptions } from './compile.js';

type Library = typeof import('../../src/index.js') & typeof import('../../src/parser.js');

/** Loads the library with some of its parsers compiled afresh, as peggy's own code. */
export async function loadWithStockParsers(grammars: readonly string[], options: CompileOptions): Promise<Library> {
  const root = process.cwd();
  const swap: Plugin = {
    name: 'stock parsers',
    setup: ({ onLoad }) =>
      onLoad({ filter: /generated[\\/]\w+\.ts$/ }, ({ path }) => {
        const name = basename(path, '.ts');
        return grammars.includes(name) ? { contents: compile(root, name, options), loader: 'ts' } : undefined;
      }),
  };
  const { outputFiles } = await build({
    stdin: { contents: "export * from './src/index.ts'; export * from './src/parser.ts';", resolveDir: root },
    bundle: true,
    format: 'cjs',
    write: false,
    logLevel: 'error',
    plugins: [swap],
  });
  const module = { exports: {} };
  new Function('module', outputFiles[0]?.text ?? '')(module);
  return module.exports as Library;
}
