// requests rewrites a URL, which a session of our own can undo. urllib3 then escapes it, which nothing public can.
import { percentBytes } from '../../base/bytes.js';
import { upperCaseEscapes } from '../../request/url.js';
import { urlText, type Transfer } from '../code/transfer.js';

const ESCAPED_UNRESERVED = /%(2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/i;
const DOT_SEGMENT = /^[^?]*\/\.\.?([/?]|$)/;

/** Given one `%` that starts no escape, urllib3 would escape every `%`, and so change what the others mean. */
function withoutStrayPercents(text: string): string {
  return text.replace(/%(?![\da-f]{2}|[\udd00-\udfff])/giu, '%25');
}

/** The URL to call, and whether it needs the session that keeps it as it is. */
export function requestsUrl(transfer: Transfer): { url: string; isVerbatim: boolean } {
  const { target, url, request } = transfer;
  const sent = upperCaseEscapes(withoutStrayPercents(target))
    .replace(/[^\w.~!$&'()*+,;=:@/?%-]+/g, percentBytes)
    .replace(/^([^?]*)\?$/, '$1');
  transfer.checkTarget('requests', sent);
  const hasDots = DOT_SEGMENT.test(target);
  if (hasDots && request.proxy?.url) transfer.warn('requests removes the dot segments of a URL that goes to a proxy');
  const mended = { ...url, path: withoutStrayPercents(url.path), query: url.query && withoutStrayPercents(url.query) };
  return { url: urlText(mended), isVerbatim: hasDots || ESCAPED_UNRESERVED.test(sent) };
}
