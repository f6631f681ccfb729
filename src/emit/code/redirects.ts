// What curl does on a redirect, and whether a client's own rules come to the same.
import { isUpload } from '../../request/body.js';
import { impliedHeader } from '../../request/headers.js';
import type { Transfer } from './transfer.js';

const DEFAULT_MAX = 50;

/** After 307 and 308, everyone repeats the request as it was. */
const REWRITING_STATUSES = [301, 302, 303] as const;

export interface RedirectRules {
  /** -1 for no limit. */
  readonly max: number;
  /** The statuses after which the request goes on without its body. */
  readonly dropsBodyOn: readonly number[];
  /** Content-Type goes with the body, for no `-H` gave it. */
  readonly dropsType: boolean;
  /** The statuses after which the method becomes GET. */
  readonly becomesGetOn: readonly number[];
  /** Credentials go to other origins too. */
  readonly isTrusted: boolean;
  readonly setsReferer: boolean;
}

/** What a client does by itself after a status. */
export type ClientRule = (status: number, method: string) => { becomesGet: boolean; dropsBody: boolean };

/** Undefined if the command follows no redirects. */
export function redirectRules(transfer: Transfer): RedirectRules | undefined {
  const { request } = transfer;
  const { redirects, method, body } = request;
  transfer.carry(...Object.keys(redirects ?? {}).map((key) => `redirects.${key}`));
  if (!redirects?.follow) return undefined;
  const isPost = body !== null && !isUpload(request);
  const rewriting = REWRITING_STATUSES.filter((status) => (isPost ? !redirects[`keepPost${status}`] : status === 303));
  return {
    max: redirects.max ?? DEFAULT_MAX,
    dropsBodyOn: body ? rewriting : [],
    dropsType: body?.kind === 'multipart' || impliedHeader(request, 'content-type') !== undefined,
    becomesGetOn: redirects.method === 'keep' || method === 'GET' || method === 'HEAD' ? [] : rewriting,
    isTrusted: redirects.trusted === true,
    setsReferer: redirects.autoReferer === true,
  };
}

export function isClientsWay(rules: RedirectRules, { request }: Transfer, client: ClientRule): boolean {
  const { method, body } = request;
  return (
    rules.max === DEFAULT_MAX &&
    !rules.isTrusted &&
    !rules.setsReferer &&
    REWRITING_STATUSES.every((status) => {
      const { becomesGet, dropsBody } = client(status, method);
      return (
        (method === 'GET' || becomesGet === rules.becomesGetOn.includes(status)) &&
        (!body || dropsBody === rules.dropsBodyOn.includes(status))
      );
    })
  );
}
