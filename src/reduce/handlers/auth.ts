import type { AuthScheme } from '../../request/types.js';
import { handler, type Handler, type Handlers } from '../command.js';
import type { Group } from '../group.js';
import { checkExists } from './tls.js';

const BECOMES = 'auth headers.authorization';

export const ALL_SCHEMES: readonly AuthScheme[] = ['basic', 'digest', 'ntlm', 'negotiate'];

function allow(group: Group, scheme: AuthScheme, isAllowed = true): void {
  group.authSchemes ??= new Set();
  if (isAllowed) group.authSchemes.add(scheme);
  else group.authSchemes.delete(scheme);
}

const scheme = (name: AuthScheme): Handler => handler(BECOMES, ({ enabled }, group) => allow(group, name, enabled));

const netrc: Handler = handler(BECOMES, (use, group, curl) => {
  const isFile = use.name === 'netrc-file';
  if (isFile) checkExists(use, curl);
  group.netrc = { value: { ...group.netrc?.value, [use.name]: isFile ? use.value : use.enabled }, span: use };
});

export const AUTH_HANDLERS: Handlers = {
  user: handler(BECOMES, (use, group) => (group.user = { value: use.value, span: use })),
  basic: scheme('basic'),
  digest: scheme('digest'),
  ntlm: scheme('ntlm'),
  negotiate: scheme('negotiate'),
  anyauth: handler(BECOMES, (_, group) => ALL_SCHEMES.forEach((name) => allow(group, name))),
  'oauth2-bearer': handler(BECOMES, ({ value }, group) => {
    group.token = value;
    allow(group, 'bearer');
  }),
  'aws-sigv4': handler('auth', ({ value }, group) => {
    group.sigv4 = value;
    allow(group, 'aws-sigv4');
  }),
  netrc,
  'netrc-optional': netrc,
  'netrc-file': netrc,
};
