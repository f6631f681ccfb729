import { posix } from 'node:path';
import { toBytes, type ParseOptions } from '../../src/index.js';
import type { Contents } from './curl-files.js';

/** What a command finds around it: these files, this standard input and no variables. */
export function surroundings(files: Contents, stdin: string): ParseOptions {
  const byName = new Map(Object.entries(files));
  const readFile = (path: string): Uint8Array | undefined => {
    const content = byName.get(posix.normalize(path));
    return content === undefined ? undefined : toBytes(content);
  };
  return { env: {}, stdin: toBytes(stdin), readFile };
}
