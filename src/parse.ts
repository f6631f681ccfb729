import { DecurlError, type Diagnostic } from './base/diagnostic.js';
import { withinEngineLimits } from './base/limits.js';
import { Reading, type ParseOptions } from './base/reading.js';
import type { Shell } from './base/shell.js';
import { withoutMarks } from './base/unknowns.js';
import { interpretArguments, interpretScript } from './expand/interpret.js';
import type { Invocation } from './expand/machine.js';
import { checkVersion } from './options/versions.js';
import { reduceInvocation, type Reduced } from './reduce/reduce.js';
import type { Source } from './reduce/sources.js';
import type { Request } from './request/types.js';
import { checkText, parseScript } from './syntax/parse-script.js';

export interface ParseResult {
  readonly requests: Request[];
  readonly warnings: Diagnostic[];
  readonly shell: Shell;
  /** With the `sources` option: for each request, the words that gave its fields. */
  readonly sources?: Source[][];
}

/** Reads shell text, or the arguments of one curl command, and tells what curl would send. */
export function parse(input: string | readonly string[], options: ParseOptions = {}): ParseResult {
  const reading = new Reading(options);
  const version = checkVersion(options.curlVersion);
  const reduced: Reduced = { requests: [], sources: options.sources ? [] : undefined };
  const onCurl = (invocation: Invocation): void => reduceInvocation(invocation, version, reading, reduced);
  let shell: Shell = 'posix';
  try {
    withinEngineLimits(() => {
      if (Array.isArray(input) && input.every((arg) => typeof arg === 'string')) {
        checkText(input.join(' '), reading);
        return interpretArguments(input, reading, onCurl);
      }
      const text = withoutMarks(checkText(input, reading));
      const script = parseScript(text, reading);
      shell = script.shell;
      interpretScript(script, text, reading, onCurl);
    });
  } catch (error) {
    if (error instanceof DecurlError) error.message = reading.unknowns.show(error.message);
    throw error;
  }
  const { requests, sources } = reduced;
  return sources
    ? { requests, warnings: reading.warnings, shell, sources }
    : { requests, warnings: reading.warnings, shell };
}
