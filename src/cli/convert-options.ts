import type { ConvertOptions } from '../emit/target.js';
import type { CommandLine } from './flags.js';

/** The flags that are a target's options. `convert` checks their values. */
export function convertOptions(flags: CommandLine['flags']): ConvertOptions {
  return {
    shell: flags['to-shell']?.at(-1) as ConvertOptions['shell'],
    compactJson: flags['compact-json'] !== undefined,
    nativeJson: flags['native-json'] !== undefined,
    powershellVersion: flags['powershell-version']?.at(-1) as ConvertOptions['powershellVersion'],
    webRequest: flags['web-request'] !== undefined,
  };
}
