// What fetch can send of a request. The generated module and toFetchRequest both go by it.
import { cite } from '../../base/diagnostic.js';
import { hasMarks } from '../../base/unknowns.js';
import type { Header } from '../../request/types.js';
import { authority } from '../../request/url.js';
import { urlText } from '../code/client-url.js';
import { clientHeaders, removedHeaders, TOKEN, type HeaderMap } from '../code/headers.js';
import { knownBytes, payloadOf, type Payload } from '../code/segments.js';
import type { Transfer } from '../code/transfer.js';

/** The ports to which the Fetch standard allows no request. */
const BLOCKED_PORTS =
  /^(1|7|9|1[13579]|2[0-35]|37|4[23]|53|69|7[79]|87|95|10[1-49]|11[013579]|123|13[579]|143|161|179|389|427|465|51[2-5]|526|53[0-2]|54[08]|55[46]|563|587|601|636|989|99[035]|17(19|20|23)|2049|3659|4045|4190|506[01]|6000|6566|666[5-9]|6679|6697|10080)$/;

const ADDED_BY_FETCH =
  /^(host|user-agent|accept|accept-encoding|accept-language|connection|content-length|sec-fetch-mode)$/i;
/** The longest silence for which Node's fetch waits, in seconds. */
const PATIENCE = 300;
const CONDITIONS = ['if-modified-since', 'if-none-match', 'if-unmodified-since', 'if-match', 'if-range'];

export interface FetchPlan {
  readonly url: string;
  readonly headers: HeaderMap;
  readonly payload: Payload | undefined;
  /** Under the default cache mode, fetch would add Cache-Control and Pragma to this request. */
  readonly isConditional: boolean;
  /** In milliseconds. */
  readonly timeout: number | undefined;
}

function refusal(key: string, { name, value }: Header, transfer: Transfer): string | undefined {
  if (!TOKEN.test(transfer.literal(name))) return 'fetch refuses such a name';
  if (/[\0-\x08\n-\x1f\x7f]/.test(value)) return 'fetch refuses a control character in a value';
  if (/^(expect|keep-alive|transfer-encoding|upgrade)$/.test(key)) return 'fetch refuses it';
  if (key === '__proto__') return 'Node loses a header of this name';
  if (key === 'host' && value !== authority(transfer.url)) return 'fetch takes it from the URL';
  if (key === 'sec-fetch-mode' && value !== 'cors') return 'fetch always sends its own, cors';
  if (key !== 'connection' || value === 'close') return undefined;
  // Node closes the connection after every HEAD.
  return value === 'keep-alive' && transfer.request.method !== 'HEAD' ? undefined : 'fetch manages its connections';
}

/** `refuse` is told what fetch rejects outright. If it returns, the plan is the nearest thing. */
export function planFetch(transfer: Transfer, refuse: (message: string) => void): FetchPlan {
  const { request, what } = transfer;
  const { method } = request;
  if (!TOKEN.test(transfer.literal(method)) || /^(connect|trace|track)$/i.test(method))
    refuse(`fetch refuses the method ${cite(method)}`);
  else if (/^(delete|get|head|options|post|put)$/i.test(method) && method !== method.toUpperCase())
    transfer.warn(`fetch sends the method ${cite(method)} in capitals`);

  let payload = payloadOf(transfer);
  const headers = clientHeaders(transfer, payload, (key, header) => refusal(key, header, transfer));
  if (payload && /^(get|head)$/i.test(method)) {
    if (knownBytes(payload.segments)?.length !== 0) refuse(`fetch cannot send a body with ${method}`);
    payload = undefined;
  }
  for (const name of removedHeaders(request))
    if (ADDED_BY_FETCH.test(name)) transfer.warn(`${what} cannot remove the header ${cite(name)}, which fetch adds`);
  if (headers.has('range') && headers.has('accept-encoding'))
    transfer.warn("fetch adds 'identity' to the header 'Accept-Encoding' of a request with a Range");

  // fetch uses no proxy.
  if (!request.proxy?.url) transfer.carry('proxy.noProxy');
  transfer.carry('timeouts.total');
  const seconds = request.timeouts?.total;
  if (seconds === 0 || (seconds ?? 0) > PATIENCE)
    transfer.warn(`Node's fetch gives up after ${PATIENCE} seconds of silence, which is sooner than --max-time says`);
  return {
    url: checkedUrl(transfer, refuse),
    headers,
    payload,
    isConditional: CONDITIONS.some((key) => headers.has(key)),
    // A longer timer would fire at once.
    timeout: seconds ? Math.min(Math.max(Math.round(seconds * 1000), 1), 2 ** 31 - 1) : undefined,
  };
}

function checkedUrl(transfer: Transfer, refuse: (message: string) => void): string {
  const { url } = transfer;
  const { pathname, search } = new URL(
    transfer.literal(urlText({ ...url, scheme: 'http', host: 'h', port: undefined })),
  );
  transfer.checkTarget('fetch', pathname + search);
  const host = authority(url);
  if (!hasMarks(host) && !URL.canParse(`http://${host}`)) refuse(`fetch refuses the host ${cite(host)}`);
  if (BLOCKED_PORTS.test(url.port ?? '')) transfer.warn(`fetch refuses to connect to port ${url.port}`);
  return urlText(url);
}
