import { cite } from '../../base/diagnostic.js';
import { hasMarks, type Unknown } from '../../base/unknowns.js';
import type { Request } from '../../request/types.js';
import { pathAndQuery, type Url } from '../../request/url.js';
import { warnOfLeftovers } from '../leftovers.js';
import type { Conversion } from '../target.js';
import { clientUrl } from './client-url.js';

/** One request on its way into a client's terms. It keeps track of the settings that have been carried over. */
export class Transfer {
  /** With its placeholders marked. */
  readonly request: Request;
  readonly url: Url;
  private readonly carried = new Set(['options.compressed', 'options.path-as-is', 'options.form-escape']);
  private readonly boundaries = new Set<string>();

  /** `what` names the output, as in "the fetch code". */
  constructor(
    request: Request,
    readonly what: string,
    readonly conversion: Conversion,
  ) {
    this.request = conversion.mark(request);
    this.url = clientUrl(this.request, what, conversion);
    if (request.httpVersion === '1.1') this.carry('httpVersion');
  }

  split(text: string): (string | Unknown)[] {
    return this.conversion.unknowns.split(text);
  }

  /** The text with a letter for each unknown, to judge the literal rest by. */
  literal(text: string): string {
    if (!hasMarks(text)) return text;
    return this.split(text)
      .map((piece) => (typeof piece === 'string' ? piece : 'X'))
      .join('');
  }

  /** Whether the text is ASCII whatever its unknowns turn out to be. */
  isAscii(text: string): boolean {
    return this.split(text).every((piece) =>
      typeof piece === 'string' ? !/[^\0-\x7f]/.test(piece) : piece.encoding !== undefined || this.isBoundary(piece),
    );
  }

  /** A mark for a multipart boundary that the program draws when it runs. */
  markBoundary(): string {
    const text = `$<boundary${this.boundaries.size + 1}>`;
    this.boundaries.add(text);
    return this.conversion.unknowns.mark({ kind: 'expression', name: 'boundary', text });
  }

  isBoundary({ text }: Unknown): boolean {
    return this.boundaries.has(text);
  }

  /** `parse` has applied --noproxy to the first host, if it could tell. A client that is given a proxy uses it for all. */
  carryNoProxy(): void {
    const { proxy, redirects } = this.request;
    if (!redirects?.follow && !hasMarks(this.url.host + (proxy?.noProxy ?? ''))) this.carry('proxy.noProxy');
  }

  /** The known part of what curl puts in the request line. */
  get target(): string {
    return this.literal(pathAndQuery({ ...this.url, path: this.url.path || '/' }));
  }

  carry(...settings: string[]): void {
    for (const setting of settings) this.carried.add(setting);
  }

  warn(message: string, hint?: string): void {
    this.conversion.warn('not-carried', message, this.request, hint);
  }

  /** Warns if a client puts something else in the request line than curl does. */
  checkTarget(client: string, sent: string): void {
    const { target } = this;
    if (sent === target) return;
    let same = 0;
    while (sent[same] === target[same]) same++;
    const from = (text: string): string => cite(same > 40 ? `…${text.slice(same - 20).toWellFormed()}` : text);
    this.warn(`${client} normalises the URL: it sends ${from(sent)} where curl sends ${from(target)}`);
  }

  /** For fetch and requests: warns of all that is not carried. `schemes` are ways to log in, besides a fixed header. */
  finish(schemes: readonly string[] = []): void {
    const { auth, tls } = this.request;
    // Node and Python accept no older version anyway.
    if (tls?.minVersion === '1.2') this.carry('tls.minVersion');
    if (auth && !['basic', 'bearer', ...schemes].includes(auth.scheme))
      this.warn(
        `${this.what} does not carry --${auth.scheme === 'any' ? 'anyauth' : auth.scheme}, and does not log in`,
      );
    this.warnOfLeftovers();
  }

  warnOfLeftovers(): void {
    warnOfLeftovers(this.request, this.carried, this.what, this.conversion);
  }
}
