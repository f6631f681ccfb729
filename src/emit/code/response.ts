import type { Transfer } from './transfer.js';

/** What a program does with the response. */
export interface ResponseHandling {
  /** Whether a status from 400 is an error, and if so whether before or after the body is put out. */
  readonly fails?: 'before' | 'after';
  readonly printsHeaders: boolean;
  readonly printsBody: boolean;
  readonly discards: boolean;
  readonly file?: string;
  /** The folder to create for `file`. */
  readonly folder?: string;
}

export function responseHandling(transfer: Transfer): ResponseHandling {
  const { method, options, output = {} } = transfer.request;
  transfer.carry('options.fail', 'options.fail-with-body');
  transfer.carry('output.file', 'output.directory', 'output.createDirectories', 'output.discard');
  const discards = output.discard === true || /^(\/dev\/null|nul)$/i.test(output.file ?? '');
  const name = discards || output.file === '-' || output.file === '/dev/stdout' ? undefined : output.file;
  const file = name && output.directory ? `${output.directory}/${name}` : name;
  const prints = !discards && !file;
  if (file && (output.showHeaders || options.head))
    transfer.warn(`${transfer.what} saves only the body of the response, where curl saves its headers too`);
  return {
    fails: options.fail ? 'before' : options['fail-with-body'] ? 'after' : undefined,
    printsHeaders: prints && (output.showHeaders === true || method === 'HEAD'),
    printsBody: prints && method !== 'HEAD',
    discards,
    file,
    folder: output.createDirectories && file?.slice(0, Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'), 0)),
  };
}
