// requests rewrites a URL, which a session of our own can undo. urllib3 then escapes it, which nothing public can.
import { upperCaseEscapes } from '../../request/url.js';
import { DOT_SEGMENT, ESCAPED_UNRESERVED, strictTarget, urlText, withoutStrayPercents } from '../code/client-url.js';
import type { Transfer } from '../code/transfer.js';

/** The URL to call, and whether it needs the session that keeps it as it is. */
export function requestsUrl(transfer: Transfer): { url: string; isVerbatim: boolean } {
  const { target, url, request } = transfer;
  const sent = upperCaseEscapes(strictTarget(target)).replace(/^([^?]*)\?$/, '$1');
  transfer.checkTarget('requests', sent);
  const hasDots = DOT_SEGMENT.test(target);
  if (hasDots && request.proxy?.url) transfer.warn('requests removes the dot segments of a URL that goes to a proxy');
  // Given one stray `%`, urllib3 would escape every `%`, and so change what the others mean.
  const mended = { ...url, path: withoutStrayPercents(url.path), query: url.query && withoutStrayPercents(url.query) };
  return { url: urlText(mended), isVerbatim: hasDots || ESCAPED_UNRESERVED.test(sent) };
}
