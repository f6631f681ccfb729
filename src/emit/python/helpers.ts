// The functions that a generated script defines where it needs them. Each is written under the name it is given.
import { joined } from '../code/layout.js';
import type { Program } from '../code/program.js';
import type { RedirectRules } from '../code/redirects.js';

export const toMimeBase64 = (name: string): string => `def ${name}(data):
    return base64.encodebytes(data).rstrip().replace(b"\\n", b"\\r\\n")`;

export const verbatimSession = (name: string): string => `class ${name}(requests.Session):
    """Keeps the escapes and dot segments of a URL, which requests would resolve."""

    def prepare_request(self, request):
        prepared = super().prepare_request(request)
        prepared.url = request.url
        return prepared`;

export const within = (name: string): string => `def ${name}(seconds, send, *args, **options):
    """Limits the whole transfer. The timeout of requests limits only each wait."""
    with ThreadPool(1) as pool:
        return pool.apply_async(send, args, options).get(seconds)`;

export interface Follower {
  /** The function that sends one request. */
  readonly send: string;
  /** The headers and the arguments that must not reach another origin. */
  readonly secretHeaders: readonly string[];
  readonly hasAuth: boolean;
  /** The argument that holds the body. */
  readonly bodyArgument: string | undefined;
}

/** A function that is called like `requests.request`. It has only the lines that these rules need. */
export function redirectFollower(
  { max, dropsBodyOn, dropsType, becomesGetOn, isTrusted, setsReferer }: RedirectRules,
  { send, secretHeaders, hasAuth, bodyArgument }: Follower,
  program: Program,
): (name: string) => string {
  const parsing = (name: string): string => program.use('urllib.parse', name);
  const block = (condition: string, body: string): string => `if ${condition}:\n            ${body}`;
  const statuses = dropsBodyOn.length > 0 ? dropsBodyOn : becomesGetOn;
  const rewrite = joined('\n            ', [
    becomesGetOn.length > 0 && 'method = "GET"',
    dropsBodyOn.length > 0 && `options.pop("${bodyArgument}", None)`,
    dropsBodyOn.length > 0 && dropsType && 'headers.pop("Content-Type", None)',
  ]);
  const forget = joined('\n            ', [
    hasAuth && !isTrusted && 'options.pop("auth", None)',
    ...secretHeaders.map((name) => (!isTrusted || name === 'Host') && `headers.pop("${name}", None)`),
  ]);
  const step = joined('\n        ', [
    `response = ${send}(method, url, headers=headers, allow_redirects=False, **options)`,
    block('not response.is_redirect', 'return response'),
    rewrite && block(`response.status_code in {${statuses.join(', ')}}`, rewrite),
    `location = ${parsing('urljoin')}(url, response.headers["Location"])`,
    forget && block(`${parsing('urlsplit')}(location)[:2] != urlsplit(url)[:2]`, forget),
    setsReferer && 'headers["Referer"] = url.partition("#")[0]',
    'url = location',
  ]);
  return (name) => `def ${name}(method, url, headers=None, **options):
    """Follows redirects as the curl command does, which is not as requests would."""
    headers = requests.structures.CaseInsensitiveDict(headers)
    ${max < 0 ? 'while True' : `for _ in range(${max + 1})`}:
        ${step}${max < 0 ? '' : '\n    raise requests.TooManyRedirects(url)'}`;
}
