// The cmdlets of 5.1 know nine methods. Any other is sent with HttpClient, from the same parameters.
import type { Call } from './call.js';
import { CONTENT_HEADER } from './headers.js';
import { hashtable } from './layout.js';
import type { Parameter } from './parameters.js';

function handlerStatements(call: Call, given: (name: Parameter) => string | undefined): string[] {
  const limit = call.get('MaximumRedirection');
  const settings: [string, string][] = [
    ['UseCookies', '$false'],
    limit ? ['MaxAutomaticRedirections', String(limit)] : ['AllowAutoRedirect', '$false'],
  ];
  if (call.request.options.compressed || call.headers.has('accept-encoding'))
    settings.push(['AutomaticDecompression', "'GZip, Deflate'"]);
  const when = (name: Parameter, statement: (value: string) => string): string[] => {
    const value = given(name);
    return value === undefined ? [] : [statement(value)];
  };
  return [
    `$handler = [Net.Http.HttpClientHandler]${hashtable(settings)}`,
    ...when('Credential', (value) => `$handler.Credentials = ${value}.GetNetworkCredential()`),
    ...when('UseDefaultCredentials', (value) => `$handler.UseDefaultCredentials = ${value}`),
    ...when('Certificate', (value) => `$null = $handler.ClientCertificates.Add(${value})`),
    ...when('Proxy', (value) => `$handler.Proxy = [Net.WebProxy]::new(${value})`),
    ...when('ProxyCredential', (value) => `$handler.Proxy.Credentials = ${value}.GetNetworkCredential()`),
    ...when('ProxyUseDefaultCredentials', (value) => `$handler.Proxy.UseDefaultCredentials = ${value}`),
    '$client = [Net.Http.HttpClient]::new($handler)',
    ...when('TimeoutSec', (value) => `$client.Timeout = [timespan]::FromSeconds(${value})`),
  ];
}

function requestStatements(call: Call, given: (name: Parameter) => string | undefined): string[] {
  const { source } = call;
  const headers = [...call.headers.values()].map(({ name, value }) => ({ name, value: source.text(value) }));
  if (call.get('UserAgent')) headers.push({ name: 'User-Agent', value: given('UserAgent') ?? '' });
  if (call.get('ContentType')) headers.push({ name: 'Content-Type', value: given('ContentType') ?? '' });
  const isOfContent = ({ name }: { name: string }): boolean => CONTENT_HEADER.test(name.toLowerCase());
  const body = given('Body') ?? (headers.some(isOfContent) ? '[byte[]]@()' : undefined);
  return [
    `$request = [Net.Http.HttpRequestMessage]::new([Net.Http.HttpMethod]::new(${given('Method')}), ${given('Uri')})`,
    ...(body ? [`$request.Content = [Net.Http.ByteArrayContent]::new(${body})`] : []),
    ...headers.map(
      (header) =>
        `$null = $request${isOfContent(header) ? '.Content' : ''}.Headers.TryAddWithoutValidation(${source.text(header.name)}, ${header.value})`,
    ),
  ];
}

function responseStatements(call: Call, file: string | undefined): string[] {
  const statements = ['$response = $client.SendAsync($request).GetAwaiter().GetResult()'];
  if (call.request.redirects?.follow)
    statements.push(
      "if ([int]$response.StatusCode -in 301, 302, 303, 307, 308) { throw 'A redirect was not followed' }",
    );
  if (call.response.fails)
    statements.push('if ([int]$response.StatusCode -ge 400) { $response.EnsureSuccessStatusCode() }');
  if (file) {
    const path = `$ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath(${file})`;
    statements.push(`[IO.File]::WriteAllBytes(${path}, $response.Content.ReadAsByteArrayAsync().Result)`);
  } else if (!call.response.discards)
    statements.push(call.givesResponse ? '$response' : '$response.Content.ReadAsStringAsync().Result');
  return statements;
}

/** The statements that make `$client` and `$request`, and those that send it. */
export function httpClientStatements(call: Call): { prepare: string[]; send: string[] } {
  const given = (name: Parameter): string | undefined => {
    const value = call.get(name);
    return value === undefined ? undefined : call.source.value(value);
  };
  call.source.preamble.add('Add-Type -AssemblyName System.Net.Http');
  return {
    prepare: [
      '# The web cmdlets of Windows PowerShell 5.1 cannot send this method.',
      ...handlerStatements(call, given),
      ...requestStatements(call, given),
    ],
    send: responseStatements(call, given('OutFile')),
  };
}
