import type { Request } from '../../request/types.js';
import { authority } from '../../request/url.js';
import { basicLogin, needsUtf8, type HeaderMap } from '../code/headers.js';
import { joined } from '../code/layout.js';
import { Program } from '../code/program.js';
import { isClientsWay, redirectRules, standardRedirects } from '../code/redirects.js';
import { responseHandling } from '../code/response.js';
import { warnOfSecondReading } from '../code/standard-input.js';
import { Transfer } from '../code/transfer.js';
import type { Conversion, TargetDefinition } from '../target.js';
import { fetchBody } from './body.js';
import { redirectFollower } from './helpers.js';
import { planFetch } from './plan.js';
import { JavaScriptWriter, list } from './writer.js';

const TLS_SWITCH = 'NODE_TLS_REJECT_UNAUTHORIZED';
/** What the start of the statement leaves of a line for the URL and the options. */
const ARGUMENTS_WIDTH = 64;

function headersCode(headers: HeaderMap, writer: JavaScriptWriter): string {
  const { transfer } = writer;
  const login = basicLogin(transfer.request, headers);
  return writer.record(
    [...headers].map(([key, header]) => {
      if (key !== 'authorization' || !login)
        return [header.name, needsUtf8(header, transfer) ? writer.byteString(header.value) : writer.text(header.value)];
      const pair = login.password === undefined ? login.user : `${login.user}:${login.password}`;
      return [header.name, `'Basic ' + btoa(${/[^\0-\x7f]/.test(pair) ? writer.byteString(pair) : writer.text(pair)})`];
    }),
  );
}

function callCode(writer: JavaScriptWriter): string {
  const { transfer, program } = writer;
  const { method } = transfer.request;
  const { url, headers, payload, isConditional, timeout } = planFetch(transfer, (message) => transfer.warn(message));
  const address = writer.text(url);
  const rules = redirectRules(transfer);
  const followsItself = rules !== undefined && isClientsWay(rules, transfer, standardRedirects);
  const body = payload && fetchBody(payload, headers, followsItself, writer);
  if (body?.setsType) headers.delete('content-type');
  const init = [
    method !== 'GET' && `method: ${writer.text(method)}`,
    headers.size > 0 && `headers: ${headersCode(headers, writer)}`,
    body && `body: ${body.code}`,
    !rules && "redirect: 'manual'",
    isConditional && "// Keeps fetch from adding Cache-Control and Pragma.\ncache: 'force-cache'",
    timeout && `signal: AbortSignal.timeout(${timeout})`,
  ].filter((property) => typeof property === 'string');
  const secrets = ['Authorization', 'Cookie'].filter((name) => headers.has(name.toLowerCase()));
  // After a 307, Node would send a FormData with a new boundary under the old Content-Type.
  const send =
    !rules || (followsItself && !body?.setsType)
      ? 'fetch'
      : program.define('fetchFollowing', redirectFollower(rules, secrets));
  return `await ${send}(${joined(', ', [address, init.length > 0 && list('{}', init, ARGUMENTS_WIDTH - address.length)])})`;
}

function addRequest(writer: JavaScriptWriter, response: string): void {
  const { transfer, program } = writer;
  const { fails, printsHeaders, printsBody, file, folder } = responseHandling(transfer);
  const isInsecure = transfer.request.tls?.insecure;
  const call = callCode(writer);
  const check = `if (${response}.status >= 400) throw new Error(\`HTTP \${${response}.status}\`);`;
  const files = (name: string): string => program.use('node:fs/promises', name);
  const statements = [
    isInsecure && `// Node skips the check of the certificate. A browser cannot.`,
    isInsecure && `if (globalThis.process) process.env.${TLS_SWITCH} = '0';`,
    // A caller who catches a failure must not go on without checks.
    `const ${response} = ${call}${isInsecure ? `.finally(() => delete globalThis.process?.env.${TLS_SWITCH})` : ''};`,
    fails === 'before' && check,
    printsHeaders && `console.log(${response}.status, Object.fromEntries(${response}.headers));`,
    printsBody && `console.log(await ${response}.text());`,
    folder && `await ${files('mkdir')}(${writer.text(folder)}, { recursive: true });`,
    file && `await ${files('writeFile')}(${writer.text(file)}, ${response}.body ?? '');`,
    !printsBody && !printsHeaders && !file && `await ${response}.arrayBuffer();`,
    fails === 'after' && check,
  ];
  program.add(joined('\n', statements));
  transfer.carry('tls.insecure');
  transfer.finish();
}

function emit(requests: readonly Request[], conversion: Conversion): string {
  const program = new Program(['JSON', 'URL']);
  warnOfSecondReading(requests, conversion);
  const unchecked = new Set<string>();
  const blocks = requests.map((request, index) => {
    const transfer = new Transfer(request, 'the fetch code', conversion);
    const host = transfer.url.scheme === 'http' ? undefined : authority(transfer.url);
    if (host && request.tls?.insecure) unchecked.add(host);
    else if (host && unchecked.has(host))
      transfer.warn(
        'fetch may reuse the connection of an earlier request, whose certificate --insecure left unchecked',
      );
    addRequest(
      new JavaScriptWriter(transfer, program, index),
      requests.length > 1 ? `response${index + 1}` : 'response',
    );
    return program.takeBlock();
  });
  const imports = program.imports.map(({ module, names }) => `import { ${names.join(', ')} } from '${module}';`);
  return `${joined('\n\n', [imports.join('\n'), ...program.helpers, ...blocks])}\n`;
}

export const fetch: TargetDefinition = {
  description: 'a JavaScript module that calls fetch',
  needsFiles: false,
  emit,
};
