// The campaign that holds the default mode to its promise: it differs from strict mode only where it says so.
import fc from 'fast-check';
import { NEWEST_CURL } from '../../src/options/versions.js';
import { DecurlError, parse, type ParseOptions, type ParseResult } from '../../src/index.js';
import { campaign, compare, type Campaign, type Verdict } from './campaign.js';
import { commandText, curlCommand, showCommand } from './curl-commands.js';
import type { Contents } from './curl-files.js';
import { gap, quotedWord } from './quoting.js';
import { word } from './shell-words.js';
import { surroundings } from './surroundings.js';
import { either, oneOf, several, text } from './text.js';

interface WellFormed {
  readonly source: string;
  readonly files: Contents;
  readonly stdin: string;
  readonly shown: string;
}

function read({ source, files, stdin }: WellFormed, options: ParseOptions): ParseResult | DecurlError {
  try {
    return parse(source, { ...surroundings(files, stdin), ...options });
  } catch (error) {
    if (error instanceof DecurlError) return error;
    throw error;
  }
}

function judge(command: WellFormed): Verdict {
  const strict = read(command, { shell: 'posix', strict: true });
  if (strict instanceof DecurlError) return 'skipped';
  const lenient = read(command, {});
  if (lenient instanceof DecurlError) return { problem: `only the default mode refuses it: ${lenient.message}` };
  const verdict = compare({ strict: strict.requests, default: lenient.requests });
  const hasOwnWarning = lenient.warnings.some(({ code }) => !strict.warnings.some((other) => other.code === code));
  return verdict !== 'agrees' && hasOwnWarning ? 'skipped' : verdict;
}

export function modesCampaign(): Campaign {
  // Nothing is sent, so any port will do.
  const mixes = curlCommand(1, NEWEST_CURL).map((command) => ({
    ...command,
    source: commandText(command),
    shown: showCommand(command),
  }));
  const value = either(
    quotedWord('bash').map(({ source }) => source),
    text`"$a"${word('bash', 0)}`,
    // A backslash looks like a damaged continuation before a CR, or a blank that starts a word or an option.
  ).filter((source) => !/\\\r|^\\\s|\\\s-/.test(source));
  const quoted = text`curl${several(text`${gap}${oneOf('--data-raw -A --mail-rcpt')}${gap}${value}`, 1, 3)} a.test`;
  return campaign<WellFormed>({
    cases: fc.oneof(
      mixes,
      quoted.map((source) => ({ source, files: {}, stdin: '', shown: source })),
    ),
    batchSize: 100,
    show: ({ shown }) => shown,
    check: (commands) => commands.map(judge),
  });
}
