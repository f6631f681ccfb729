// The contents of the files that generated commands name.
import fc from 'fast-check';
import type { Unless } from './curl-versions.js';
import { either, maybe, oneOf, several, text, type Text } from './text.js';

export const value: Text = several(either(...'ab1 =&+%@;,:"\'\\/<é~*', '%41'), 0, 4);

export const content: Text = several(either(value, '\n', '\r\n', '\r', '\t', ' \n', 'x'.repeat(70)), 0, 4);

export function headerLine(unless: Unless): Text {
  const name = either(
    oneOf('X-A x-a X-B Accept accept User-Agent Content-Type content-type Cookie Authorization Referer Range'),
    oneOf('Host Accept-Encoding If-Modified-Since If-None-Match Content-Range Proxy-Connection Expect'),
    ...unless('custom-connection', oneOf('Connection TE')),
  );
  const rest = either(
    text`: ${oneOf('v a.test text/plain a=b é multipart/mixed')}`,
    oneOf(': ; :v'),
    ...unless('header-blanks', text`:${value}`, either(': ', '; ', ';x', '', ':\tv ', ' : v')),
  );
  return text`${name}${rest}`;
}

export const date = (unless: Unless): Text =>
  either(
    text`${maybe(either('Sun, ', 'Sunday '))}${either('06 Nov 1994', '6-Nov-94', 'Nov 6 2031', '1994 nov 6', '20040912', '29 Feb 2024')}${maybe(either(' 08:49:37', ' 8:49', ' 23:59:60'))}${maybe(either(' GMT', ' CEST', ' +0200', ' -0730', ' Z', ' PST'))}`,
    ...unless(
      'date-limits',
      either(
        '1 Jan 1970',
        '31 Dec 1969',
        '1 Jan 1500',
        '31 Feb 2001',
        '2020-01-02',
        '1 Jan 69',
        '1 Jan 71',
        '6 Nov 1994 pst',
        'soon',
      ),
    ),
  );

function cookieFile(unless: Unless): Text {
  const domain = oneOf('a.test .a.test www.a.test localhost 127.0.0.1 b.test');
  const path = oneOf('/ /a /a/ /a/b');
  const flag = oneOf('FALSE TRUE');
  const name = oneOf('k id long');
  const netscape = text`${maybe('#HttpOnly_')}${domain}\t${flag}\t${path}\t${flag}\t${oneOf('0 1 4102444800')}\t${name}\t${either('v', '', 'a b', '"q"')}`;
  const attribute = either(
    text`; path=${path}`,
    oneOf(';HttpOnly ;secure ;max-age=0 ;Max-Age=9999'),
    '; expires=Sun, 06 Nov 1994 08:49:37 GMT',
  );
  const header = text`Set-Cookie: ${name}=${either('v', '', ' w ', '"q"')}; Domain=${domain}${several(attribute, 0, 2)}`;
  const line = text`${either(netscape, header, '# comment', '')}\n`;
  return either(line, ...unless('cookie-order', several(line, 0, 5)));
}

function netrc(unless: Unless): Text {
  const space = either(' ', '\n', '\t');
  const machine = either(text`machine ${oneOf('a.test A.TEST localhost b.test')}`);
  const login = text`${space}login ${oneOf('u w')}`;
  const password = text`${space}password ${either(oneOf('p s:t'), ...unless('netrc-entries', either('"a b"', '"q\\"\\\\"', '""')))}`;
  const odd = unless('netrc-entries', text`${password}${login}`, login, password, text`${login} account x${password}`);
  const entry = text`${machine}${either(text`${login}${password}`, ...odd)}\n`;
  return either(
    entry,
    ...unless(
      'netrc-entries',
      text`${several(either(entry, '# comment\n', 'macdef m\nlogin z\n\n'), 0, 3)}${maybe('default login d password e\n')}`,
    ),
  );
}

export type Contents = Readonly<Record<string, string>>;

export function fileContents(unless: Unless): fc.Arbitrary<Contents> {
  return fc.record({
    'a.txt': content,
    'b.png': either('', text`${content}\x01${content}`),
    'c d': content,
    full: text`x${value}\n${value}`,
    // No CRLF: curl would send the CR, and decurl drops it on purpose.
    headers: several(text`${headerLine(unless)}${either('\n', '\n\n')}`, 0, 3),
    'part-headers': several(either('X-P: 1\n', 'Content-Type: a/b\n', '# comment\n', 'X-Q: 1\n 2\n'), 0, 2),
    cookies: cookieFile(unless),
    netrc: netrc(unless),
    etag: either('"e"\n', '', 'W/"e"\r\n', 'e'),
  });
}
