import { LITERAL_BREAK } from './layout.js';

/** The imports, helper functions and constants that the requests of one generated program share. */
export class Program {
  private readonly imported = new Map<string, Set<string>>();
  private readonly names = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private readonly taken: Set<string>;
  private statements: string[] = [];
  readonly helpers: string[] = [];

  /** `reserved` are the names that a constant must not hide. */
  constructor(reserved: readonly string[]) {
    this.taken = new Set(reserved);
  }

  /** Imports a name from a module, or else the module itself, and returns what the code calls it. */
  use(module: string, name?: string): string {
    const names = this.imported.get(module) ?? new Set();
    this.imported.set(module, name ? names.add(name) : names);
    return name ?? module;
  }

  get imports(): { module: string; names: string[] }[] {
    return [...this.imported.keys()]
      .sort()
      .map((module) => ({ module, names: [...(this.imported.get(module) ?? [])].sort() }));
  }

  /** Defines a helper once, and returns its name. */
  define(wish: string, write: (name: string) => string): string {
    return this.named(write(wish), wish, (name) => this.helpers.push(write(name)));
  }

  /** Declares a constant once for each `key`, ahead of the statement that is being written, and returns its name. */
  declare(key: string, wish: string, write: (name: string) => string): string {
    return this.named(key, wish, (name) => this.add(write(name)));
  }

  add(...statements: string[]): void {
    this.statements.push(...statements);
  }

  /** The statements since the last call. */
  takeBlock(): string {
    const block = this.statements.join('\n').replaceAll(LITERAL_BREAK, '\n');
    this.statements = [];
    return block;
  }

  private named(key: string, wish: string, introduce: (name: string) => void): string {
    const known = this.names.get(key);
    if (known) return known;
    let name = wish;
    let count = this.counts.get(wish) ?? 1;
    while (this.taken.has(name)) name = `${wish}${++count}`;
    this.counts.set(wish, count);
    this.taken.add(name);
    this.names.set(key, name);
    introduce(name);
    return name;
  }
}
