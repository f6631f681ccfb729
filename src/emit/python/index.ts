import { cite } from '../../base/diagnostic.js';
import type { Request } from '../../request/types.js';
import { TOKEN } from '../code/headers.js';
import { joined } from '../code/layout.js';
import { Program } from '../code/program.js';
import { isClientsWay, redirectRules, type ClientRule } from '../code/redirects.js';
import { responseHandling } from '../code/response.js';
import { payloadOf } from '../code/segments.js';
import { warnOfSecondReading } from '../code/standard-input.js';
import { Transfer } from '../code/transfer.js';
import type { Conversion, TargetDefinition } from '../target.js';
import { pythonBody, type PythonBody } from './body.js';
import { headersCode, requestsHeaders } from './headers.js';
import { redirectFollower, verbatimSession, within } from './helpers.js';
import { authCode, carryNetrc, NETRC_OFF, proxyArguments, timeoutArguments, tlsArguments } from './settings.js';
import { requestsUrl } from './url.js';
import { list, PythonWriter } from './writer.js';

const METHODS_WITH_FUNCTION = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;

const requestsRedirects: ClientRule = (status, method) => ({
  becomesGet: status === 301 ? method === 'POST' : method !== 'HEAD',
  dropsBody: true,
});

function checkMethod(transfer: Transfer): void {
  const { method } = transfer.request;
  if (!TOKEN.test(transfer.literal(method))) transfer.warn(`requests refuses the method ${cite(method)}`);
  else if (/[a-z]/.test(method)) transfer.warn(`requests sends the method ${cite(method)} in capitals`);
}

interface PythonCall {
  readonly code: string;
  /** requests looks there unless it is given `auth=`, and after a redirect in any case. */
  readonly looksInNetrc: boolean;
}

function pythonCall(writer: PythonWriter): PythonCall {
  const { transfer, program } = writer;
  const { method, timeouts } = transfer.request;
  checkMethod(transfer);
  const { url, isVerbatim } = requestsUrl(transfer);
  const address = writer.text(url);
  const payload = payloadOf(transfer);
  const headers = requestsHeaders(transfer, payload);
  const auth = authCode(headers, writer);
  if (auth) headers.delete('authorization');
  // requests chunks an iterator, and says so in the header.
  const isChunked = headers.delete('transfer-encoding');
  const body: PythonBody | undefined =
    payload &&
    (isChunked
      ? { argument: 'data', code: `iter([${writer.bytes(payload.segments)}])` }
      : pythonBody(payload, headers.get('content-type')?.value, writer));
  const rules = redirectRules(transfer);
  // On a redirect, requests drops a Cookie header even for the same host, and keeps a Host header even for another.
  const needsFollower =
    rules && (headers.has('cookie') || headers.has('host') || !isClientsWay(rules, transfer, requestsRedirects));
  // The follower may drop the body and keep a Content-Type that was given.
  if (body?.setsType && (!needsFollower || rules.dropsType)) headers.delete('content-type');
  const headerDict = headersCode(headers, writer);

  const client = isVerbatim ? `${program.define('VerbatimSession', verbatimSession)}()` : 'requests';
  let call = METHODS_WITH_FUNCTION.test(method)
    ? [`${client}.${method.toLowerCase()}`]
    : [`${client}.request`, writer.text(method)];
  if (needsFollower) {
    const follower = {
      send: `${client}.request`,
      secretHeaders: ['Authorization', 'Cookie', 'Host'].filter((name) => headers.has(name.toLowerCase())),
      hasAuth: auth !== undefined,
      bodyArgument: body?.argument,
    };
    call = [program.define('request_following', redirectFollower(rules, follower, program)), writer.text(method)];
  }
  if (timeouts?.total) {
    program.use('multiprocessing.pool', 'ThreadPool');
    call = [program.define('within', within), String(timeouts.total), ...call];
  }
  const follows = rules !== undefined;
  const followsByDefault = method !== 'HEAD';
  const [callee, ...rest] = [
    ...call,
    address,
    headerDict && `headers=${headerDict}`,
    body && `${body.argument}=${body.code}`,
    auth && `auth=${auth}`,
    ...tlsArguments(writer),
    ...proxyArguments(writer),
    ...timeoutArguments(writer),
    !needsFollower && follows !== followsByDefault && `allow_redirects=${follows ? 'True' : 'False'}`,
  ].filter((argument) => typeof argument === 'string');
  return { code: callee + list('()', rest), looksInNetrc: auth === undefined || follows };
}

function addRequest(writer: PythonWriter, call: string): void {
  const { fails, printsHeaders, printsBody, discards, file, folder } = responseHandling(writer.transfer);
  const statements = [
    `${discards && !fails ? '' : 'response = '}${call}`,
    fails === 'before' && 'response.raise_for_status()',
    printsHeaders && 'print(response.status_code, response.headers)',
    printsBody && 'print(response.text)',
    folder && `${writer.path(folder)}.mkdir(parents=True, exist_ok=True)`,
    file && `${writer.path(file)}.write_bytes(response.content)`,
    fails === 'after' && 'response.raise_for_status()',
  ];
  writer.program.add(joined('\n', statements));
  writer.transfer.finish(['digest']);
}

/** The standard library first, and in each group modules before names. */
function importLines({ imports }: Program): string {
  const group = (isInstalled: boolean): string => {
    const own = imports.filter(({ module }) => /^(requests|urllib3)/.test(module) === isInstalled);
    return joined('\n', [
      ...own.map(({ module, names }) => names.length === 0 && `import ${module}`),
      ...own.map(({ module, names }) => names.length > 0 && `from ${module} import ${names.join(', ')}`),
    ]);
  };
  return joined('\n\n', [group(false), group(true)]);
}

function emit(requests: readonly Request[], conversion: Conversion): string {
  const program = new Program(['SKIP_HEADER']);
  program.use('requests');
  const transfers = requests.map((request) => new Transfer(request, 'the Python code', conversion));
  const wantsNetrc = carryNetrc(transfers);
  warnOfSecondReading(requests, conversion);
  const written = transfers.map((transfer, index) => {
    const writer = new PythonWriter(transfer, program, index);
    const { code, looksInNetrc } = pythonCall(writer);
    addRequest(writer, code);
    return { block: program.takeBlock(), looksInNetrc };
  });
  const blocks = written.map(({ block }) => block);
  if (!wantsNetrc && written.some(({ looksInNetrc }) => looksInNetrc)) {
    program.use('os');
    blocks.unshift(NETRC_OFF);
  }
  const gap = program.helpers.length > 0 ? '\n\n\n' : '\n\n';
  return `${joined(gap, [importLines(program), ...program.helpers, blocks.join('\n\n')])}\n`;
}

export const python: TargetDefinition = {
  description: 'a Python script that uses requests',
  needsFiles: false,
  emit,
};
