// The connection, its timeouts and retries, and where the response goes.
import type { Call } from './call.js';
import type { Value } from './parameters.js';

/** The longest wait that .NET takes. */
const MAX_SECONDS = 2_147_483;

const HTTP_VERSIONS: Readonly<Record<string, string>> = { '1.0': '1.0', '2': '2.0', '3': '3.0' };

export function writeConnection(call: Call): void {
  const { httpVersion, connection } = call.request;
  const version = HTTP_VERSIONS[httpVersion ?? ''];
  if (version) call.set('HttpVersion', version, 'httpVersion');
  if (connection?.unixSocket) call.set('UnixSocket', connection.unixSocket, 'connection.unixSocket');
}

function wholeSeconds(call: Call, seconds: number, option: string): number {
  if (!Number.isInteger(seconds)) call.warn(`${option} is rounded up, because PowerShell counts whole seconds`);
  return Math.min(Math.ceil(seconds), MAX_SECONDS);
}

function writeTimeLimit(call: Call, seconds: Value): void {
  call.set('TimeoutSec', seconds, 'timeouts.total', 'options.max-time');
  // -TimeoutSec stops counting once the headers are in.
  const pauses = call.set('OperationTimeoutSeconds', seconds) ? ' and each pause after them' : '';
  // HttpClient's limit covers the body too.
  if (!call.usesHttpClient)
    call.warn(`--max-time limits the whole transfer, and PowerShell only the wait for the headers${pauses}`);
}

export function writeTimeouts(call: Call): void {
  const { total, connect } = call.request.timeouts ?? {};
  // A limit with a placeholder in it is not a number yet, and so it is still among the options.
  const open = call.request.options['max-time'];
  if (typeof open === 'string' && !call.isData)
    writeTimeLimit(call, call.source.assign('seconds', `[Math]::Ceiling([double]${call.source.text(open)})`));
  // Zero is no limit.
  if (total === 0) call.carry('timeouts.total');
  if (connect === 0) call.carry('timeouts.connect');
  if (total) {
    writeTimeLimit(call, wholeSeconds(call, total, '--max-time'));
    if (connect && connect >= total) call.carry('timeouts.connect');
  } else if (connect && open === undefined) {
    call.set('TimeoutSec', wholeSeconds(call, connect, '--connect-timeout'), 'timeouts.connect');
    call.warn('--connect-timeout becomes -TimeoutSec, which also limits the wait for the response');
  }
}

export function writeRetries(call: Call): void {
  const { count, delay } = call.request.retry ?? {};
  if (count === 0) call.carry('retry.count', 'retry.delay');
  if (!count || !call.set('MaximumRetryCount', Math.min(count, MAX_SECONDS), 'retry.count')) return;
  call.set('RetryIntervalSec', wholeSeconds(call, delay || 1, '--retry-delay'), 'retry.delay');
  call.warn('unlike --retry, PowerShell retries at every error status, at a fixed interval, and not after a timeout');
}

export function writeOutput(call: Call): void {
  const { options, body } = call.request;
  const { file, folder } = call.response;
  const resume = options['continue-at'];
  if (options.verbose) call.set('Verbose', true);
  // Without it, 5.1 hands the page to Internet Explorer, which runs its scripts.
  if (call.isLegacy && call.givesResponse) call.set('UseBasicParsing', true);
  // An offset is in the Range or Content-Range header already.
  if (/^\d+$/.test(String(resume)) && options.range === undefined) call.carry('options.continue-at');
  if (!file) return;
  call.set('OutFile', file);
  if (resume === '-' && !body && call.set('Resume', true, 'options.continue-at')) call.takeHeader('range');
  if (!folder) return;
  if (call.isData) call.warnOfData('the command that creates a folder for --create-dirs');
  else call.source.statements.push(`$null = New-Item -ItemType Directory -Force -Path ${call.source.text(folder)}`);
}
