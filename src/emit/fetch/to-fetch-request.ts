import { toBytes, toLatin1 } from '../../base/bytes.js';
import { cite, DecurlError, type Diagnostic } from '../../base/diagnostic.js';
import { withinEngineLimits } from '../../base/limits.js';
import { unreadFiles } from '../../request/body.js';
import type { Request as CurlRequest } from '../../request/types.js';
import { isClientsWay, redirectRules, standardRedirects } from '../code/redirects.js';
import { knownBytes } from '../code/segments.js';
import { Transfer } from '../code/transfer.js';
import { Conversion } from '../target.js';
import { planFetch } from './plan.js';

export interface FetchRequestOptions {
  /** Is told of each thing that the `Request` does not carry. Without it, they go to `console.warn`. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

function checkSettled({ request, conversion }: Transfer): void {
  const { method, url, headers, body, span } = request;
  const [path] = unreadFiles(body);
  if (path !== undefined)
    throw new DecurlError('unread-file', `the body needs ${cite(conversion.unknowns.show(path))}, which was not read`, {
      span,
      exitCode: 26,
      hint: 'Give parse the options readFile and stdin.',
    });
  // A caller may have replaced the field that held a placeholder, so the list does not tell.
  const unknown = stringsIn([method, url, headers, body])
    .flatMap((text) => conversion.unknowns.split(text))
    .find((piece) => typeof piece === 'object');
  if (unknown)
    throw new DecurlError('placeholder', `the value of ${unknown.text} is not known`, {
      span,
      hint: 'Give parse the options env and readFile, or replace the field that holds it.',
    });
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return value && !ArrayBuffer.isView(value) ? Object.values(value).flatMap(stringsIn) : [];
}

function build(transfer: Transfer): Request {
  const { method, span } = transfer.request;
  checkSettled(transfer);
  const { url, headers, payload, isConditional, timeout } = planFetch(transfer, (message) => {
    throw new DecurlError('not-fetchable', message, { span, hint: 'toWire gives the message for a socket.' });
  });
  const rules = redirectRules(transfer);
  if (rules && !isClientsWay(rules, transfer, standardRedirects))
    transfer.warn(
      "fetch follows redirects by its own rules for method, body, headers and count, not by this command's",
    );
  const bytes = payload && knownBytes(payload.segments);
  const made = new Request(url, {
    method,
    headers: [...headers.values()].map(({ name, value }): [string, string] => [name, toLatin1(toBytes(value))]),
    // Unlike an array of bytes, a Blob can be sent again after a redirect.
    body: bytes && new Blob([bytes as Uint8Array<ArrayBuffer>]),
    redirect: rules ? 'follow' : 'manual',
    cache: isConditional ? 'force-cache' : 'default',
    signal: timeout ? AbortSignal.timeout(timeout) : undefined,
  });
  for (const { name } of headers.values())
    if (!made.headers.has(name)) transfer.warn(`this runtime lets no script set the header ${cite(name)}`);
  transfer.finish();
  return made;
}

/** The standard `Request` that `fetch` sends as curl would. Throws where there is no such thing. */
export function toFetchRequest(request: CurlRequest, { onWarning }: FetchRequestOptions = {}): Request {
  const conversion = new Conversion({});
  const made = withinEngineLimits(() => build(new Transfer(request, 'the fetch Request', conversion)));
  for (const warning of conversion.warnings) {
    if (onWarning) onWarning(warning);
    else console.warn(`decurl: ${warning.message}`);
  }
  return made;
}
