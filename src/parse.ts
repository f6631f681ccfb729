import { DecurlError, printable, type Diagnostic } from './base/diagnostic.js';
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
  const mentions: DecurlError[] = [];
  const onCurl = (invocation: Invocation): void => {
    const made = reduced.requests.length;
    try {
      reduceInvocation(invocation, version, reading, reduced);
    } catch (error) {
      // In a document, `curl -v` or a heading "cURL" is no reason to refuse the commands around it.
      if (!(
        error instanceof DecurlError &&
        error.code === 'no-url' &&
        reading.repair &&
        reduced.requests.length === made
      ))
        throw error;
      mentions.push(error);
    }
  };
  const shown = (message: string): string => printable(reading.unknowns.show(message)).toWellFormed();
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
    if (mentions[0] && reduced.requests.length === 0) throw mentions[0];
  } catch (error) {
    if (error instanceof DecurlError) error.message = shown(error.message);
    throw error;
  }
  for (const { code, message, span } of mentions) reading.warn(code, `${message}, so it gives no request`, span);
  const warnings = reading.warnings.map((one) => ({ ...one, message: shown(one.message) }));
  const { requests, sources } = reduced;
  return sources ? { requests, warnings, shell, sources } : { requests, warnings, shell };
}
