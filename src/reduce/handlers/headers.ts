import { conflict, contentLines, handler, type Command, type Handlers, type Use } from '../command.js';
import type { Group } from '../group.js';
import { keepOption, storeSetting } from './settings.js';

/** The value itself, or the lines of an `@file`. */
function linesOf(use: Use, curl: Command): string[] {
  return use.value[0] === '@' ? contentLines(curl.openSettings(use.value.slice(1), use, use) ?? '') : [use.value];
}

export function checkEtagUse(use: Use, group: Group): void {
  if (group.urls.length > 1 && (group.etagFile || group.options['etag-save']))
    conflict(use, 'the etag options', 'more than one URL');
}

/** Options that cannot stand beside `--continue-at`, in whichever order they come. */
export function checkResume(use: Use, { options, range }: Group): void {
  const other = range
    ? '--range'
    : options['remove-on-error']
      ? '--remove-on-error'
      : options.clobber === false && '--no-clobber';
  if (other && options['continue-at'] !== undefined) conflict(use, '--continue-at', other);
}

export const HEADER_HANDLERS: Handlers = {
  header: handler('headers', (use, group, curl) => {
    for (const value of linesOf(use, curl)) group.headers.push({ value, span: use });
  }),
  'proxy-header': handler('proxy.headers', (use, group, curl) => {
    for (const value of linesOf(use, curl)) storeSetting({ ...use, value }, group, curl);
  }),
  'user-agent': handler('headers.user-agent', ({ value }, group) => (group.userAgent = value)),
  referer: handler('headers.referer redirects.autoReferer', ({ value }, group) => {
    group.referer = value.replace(/;auto$/, '');
    group.set('redirects.autoReferer', value.endsWith(';auto'));
  }),
  cookie: handler('headers.cookie', (use, group, curl) => {
    const { value } = use;
    // Where the value is unknown, cookies are far more likely than the name of a file.
    if (value.includes('=') || curl.reading.unknowns.sole(value)) (group.cookies ??= []).push(value);
    else (group.cookieFiles ??= []).push({ value, span: use });
  }),
  compressed: handler('headers.accept-encoding options.compressed', keepOption),
  'tr-encoding': handler('headers.te options.tr-encoding', keepOption),
  range: handler('headers.range headers.content-range', (use, group) => {
    // A range that starts with a number and no dash runs to the end.
    group.range = { value: use.value.replace(/^0*(\d+)(?![\d-]).*/s, '$1-'), span: use };
    checkResume(use, group);
  }),
  'continue-at': handler('headers.range headers.content-range options.continue-at', (use, group, curl) => {
    keepOption(use, group, curl);
    checkResume(use, group);
  }),
  'time-cond': handler('headers.if-modified-since headers.if-unmodified-since headers.last-modified', (use, group) => {
    group.timeCondition = { value: use.value, span: use };
  }),
  'etag-compare': handler('headers.if-none-match', (use, group) => {
    group.etagFile = { value: use.value, span: use };
    checkEtagUse(use, group);
  }),
  'etag-save': handler('options.etag-save', (use, group, curl) => {
    keepOption(use, group, curl);
    checkEtagUse(use, group);
  }),
};
