import ts from 'typescript';

const SETTINGS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.es2024.string.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.NodeNext,
  strict: true,
  types: [],
};

/** Writes the declarations of the entries, and of what those refer to. */
export function emitDeclarations(entries: readonly string[], outDir: string): void {
  const program = ts.createProgram(entries, {
    ...SETTINGS,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: '.',
    outDir,
  });
  const wanted = new Set(entries.map((entry) => ts.sys.resolvePath(entry)));
  for (const path of wanted) {
    const { emitSkipped } = program.emit(program.getSourceFile(path), (file, text) => {
      ts.sys.writeFile(file, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        wanted.add(ts.sys.resolvePath(`${path}/../${fileName.replace(/\.js$/, '.ts')}`));
    });
    if (emitSkipped) throw new Error(`no declarations for ${path}: run tsc to see why`);
  }
}

/** What a declaration file exports, without imports. Every type that those name has to be among them. */
export function declarationsInOneFile(entry: string): string {
  const program = ts.createProgram([entry], SETTINGS);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile) as ts.Symbol;
  const statements = checker.getExportsOfModule(module).flatMap((symbol) => {
    const { declarations = [] } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return declarations.map((node) =>
      (ts.isVariableDeclaration(node) ? node.parent.parent : node).getFullText().trim(),
    );
  });
  return `${statements.join('\n')}\n`;
}
