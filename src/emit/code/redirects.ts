// What curl does on a redirect, and whether a client's own rules come to the same.
import { isUpload } from '../../request/body.js';
import { findHeader, impliedHeader } from '../../request/headers.js';
import type { Transfer } from './transfer.js';

const DEFAULT_MAX = 50;

/** After 307 and 308, everyone repeats the request as it was. */
const REWRITING_STATUSES = [301, 302, 303] as const;

export interface RedirectRules {
  /** -1 for no limit. */
  readonly max: number;
  /** The command gives `max`, so a client's own limit will not do. */
  readonly isMaxGiven: boolean;
  /** The statuses after which the request goes on without its body. */
  readonly dropsBodyOn: readonly number[];
  /** Content-Type goes with the body, for no `-H` gave it. */
  readonly dropsType: boolean;
  /** The command gives a Content-Type, which stays even without a body. */
  readonly keepsType: boolean;
  /** The statuses after which the method becomes GET. */
  readonly becomesGetOn: readonly number[];
  /** Credentials go to other origins too. */
  readonly isTrusted: boolean;
  readonly setsReferer: boolean;
}

/** What a client does by itself after a status. */
export type ClientRule = (status: number, method: string) => { becomesGet: boolean; dropsBody: boolean };

/** The rule of the Fetch standard, which is also that of .NET. */
export const standardRedirects: ClientRule = (status, method) => {
  const becomesGet = status === 303 ? method !== 'GET' && method !== 'HEAD' : method === 'POST';
  return { becomesGet, dropsBody: becomesGet };
};

/** Undefined if the command follows no redirects. */
export function redirectRules(transfer: Transfer): RedirectRules | undefined {
  const { request } = transfer;
  const { redirects, method, body } = request;
  transfer.carry(...Object.keys(redirects ?? {}).map((key) => `redirects.${key}`));
  if (!redirects?.follow) return undefined;
  const isPost = body !== null && !isUpload(request);
  const rewriting = REWRITING_STATUSES.filter((status) => (isPost ? !redirects[`keepPost${status}`] : status === 303));
  const dropsType = body?.kind === 'multipart' || impliedHeader(request, 'content-type') !== undefined;
  return {
    max: redirects.max ?? DEFAULT_MAX,
    isMaxGiven: redirects.max !== undefined,
    dropsBodyOn: body ? rewriting : [],
    dropsType,
    keepsType: !dropsType && findHeader(request.headers, 'content-type') !== undefined,
    becomesGetOn: redirects.method === 'keep' || method === 'GET' || method === 'HEAD' ? [] : rewriting,
    isTrusted: redirects.trusted === true,
    setsReferer: redirects.autoReferer === true,
  };
}

export function hasSameMethodAndBody(rules: RedirectRules, { request }: Transfer, client: ClientRule): boolean {
  const { method, body } = request;
  return REWRITING_STATUSES.every((status) => {
    const { becomesGet, dropsBody } = client(status, method);
    return (
      (method === 'GET' || becomesGet === rules.becomesGetOn.includes(status)) &&
      (!body || dropsBody === rules.dropsBodyOn.includes(status))
    );
  });
}

export function isClientsWay(rules: RedirectRules, transfer: Transfer, client: ClientRule): boolean {
  // Where a client would drop a body, it drops the Content-Type.
  const losesType = rules.keepsType && client(303, transfer.request.method).dropsBody;
  return (
    !rules.isMaxGiven &&
    !rules.isTrusted &&
    !rules.setsReferer &&
    !losesType &&
    hasSameMethodAndBody(rules, transfer, client)
  );
}
