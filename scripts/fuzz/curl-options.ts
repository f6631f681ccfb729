// Options that shape the message. None of them writes a file, follows a redirect or chooses where to connect.
import fc from 'fast-check';
import { content, date, headerLine, value } from './curl-files.js';
import type { Unless } from './curl-versions.js';
import { either, integer, maybe, oneOf, rarely, several, text, type Text } from './text.js';

/** A long name without its dashes, and the value if it takes one. */
export type Option = readonly [name: string, value?: string];

type Options = fc.Arbitrary<Option[]>;

const valued = (names: string, values: Text): Options => fc.tuple(oneOf(names), values).map((option) => [option]);
const flag = (names: string): Options => oneOf(names).map((name) => [[name]]);
const all = (...parts: Options[]): Options => fc.tuple(...parts).map((lists) => lists.flat());
const any = (...choices: Options[]): Options => fc.oneof({ withCrossShrink: true }, ...choices);
const some = (part: Options, minLength: number, maxLength: number): Options =>
  fc.array(part, { minLength, maxLength }).map((lists) => lists.flat());

const file: Text = either('a.txt', 'b.png', 'c d');

/** Never starts with what would name a file. */
const literal: Text = text`k${content}`;

const encodable: Text = either(text`${oneOf('= k= k%=')}${content}`, text`${maybe('k')}@${file}`, either('a b', ''));

function data(unless: Unless): Options {
  // Older versions put an & after data that is empty, and cut the lines of a file at a CR.
  const source = either(literal, '@full', ...unless('empty-data', '', text`@${file}`, '@-'));
  return some(
    any(
      valued('data data-ascii data-binary', source),
      valued('data-raw', either(text`@${content}`, ...unless('empty-data', content))),
      valued('data-urlencode', either(text`k=${content}`, 'k@full', ...unless('empty-data', encodable))),
      ...unless('json', valued('json', either(source, '{"a": 1}'))),
    ),
    1,
    3,
  );
}

function form(unless: Unless): Options {
  const name = either('f', '', 'a b', 'é', ...unless('form-escape', oneOf('q"q b\\s')));
  const word = either(
    oneOf('x x.html y.JPG "x;y" "" a,b'),
    ' x ',
    ...unless('form-escape', oneOf('"q\\"q" "b\\\\s" "open')),
  );
  const parameter = either(
    text`;type=${either('text/plain', 'a/b', 'text/x; charset=y')}`,
    text`;${maybe(' ')}filename=${word}`,
    text`;headers=${either('X-P: 1', '"X-P: a;b"', 'Content-Type: c/d', 'Content-Disposition: inline', '@part-headers')}`,
    text`;encoder=${oneOf('base64 quoted-printable binary 8bit')}`,
    ';other=1',
  );
  const parameters = several(parameter, 0, 2);
  const source = either(
    word,
    literal,
    text`<${file}`,
    text`@${file}`,
    '@"c d"',
    text`@${file}${parameters},${file}`,
    ...unless('stdin-form', oneOf('@- <-')),
  );
  const field = any(
    valued('form', text`${name}=${source}${parameters}`),
    valued('form-string', text`${name}=${content}`),
  );
  const nested = all(
    valued('form', text`${name}=(${maybe(';type=multipart/alternative')}`),
    some(field, 0, 2),
    valued('form', either('=)')),
  );
  return all(
    some(any(field, field, nested), 1, 3),
    some(any(fc.constant([]), ...unless('form-escape', flag('form-escape'))), 0, 1),
  );
}

function body(unless: Unless): Options {
  const chunked = valued('header', either('Transfer-Encoding: chunked'));
  return any(
    fc.constant([]),
    data(unless),
    all(data(unless), any(flag('get'), chunked)),
    form(unless),
    valued('upload-file', either(file, '{a.txt,b.png}', './a.txt', '-')),
    flag('head'),
  );
}

function variables(): Options {
  const definition = either(
    text`v=${content}`,
    text`v@${file}`,
    text`v[${oneOf('0-1 1- 2-9')}]${either('=abcdef', '@a.txt')}`,
    '%UNSET=d',
  );
  const use = text`{{${oneOf('v v UNSET')}${several(oneOf(':trim :json :url :b64 :b64:64dec'), 0, 2)}}}`;
  const template = several(either(use, oneOf('x \\{{v}} {{ }} {{v-}} {v}')), 1, 3);
  return all(
    valued('variable', definition),
    any(valued('expand-data-raw expand-url-query', text`k=${template}`), valued('expand-header', text`X-V: {{v:url}}`)),
  );
}

function mistakes(): Options {
  return any(
    valued(
      'max-time retry max-redirs limit-rate continue-at max-filesize connect-timeout',
      either('x', '-2', '', '1x', '9'.repeat(20)),
    ),
    valued('data data-binary header json config', oneOf('@missing')),
    valued('form', oneOf('f f=@missing =) f=x;encoder=rot')),
    valued('upload-file', oneOf('missing {a.txt')),
    valued('range', oneOf('x - 1-x')),
    valued('variable', oneOf('%UNSET v@missing =x v[2-1]=abc')),
    valued('expand-data', oneOf('{{v:nope}}')),
    flag('no-such-option no-data head'),
    valued('data form', either('f=x')),
  );
}

function modifier(unless: Unless): Options {
  return any(
    valued('header', headerLine(unless)),
    valued('header', either(headerLine(unless), '@headers')),
    valued('request', oneOf('GET POST PUT DELETE patch')),
    valued('user-agent referer', either(value, oneOf(';auto r;auto'))),
    valued('cookie', either(text`k=${value}`, 'a=1; b=2')),
    all(valued('cookie', either('cookies')), some(flag('junk-session-cookies'), 0, 1)),
    any(valued('user', text`${oneOf('u w é')}:${value}`), valued('oauth2-bearer', oneOf('t a.b')), flag('basic')),
    all(valued('netrc-file', either('netrc')), some(flag('netrc-optional'), 0, 1)),
    any(valued('range', oneOf('0-9 5- -5 1-2,4-5 7')), valued('continue-at', integer(0, 3))),
    any(valued('time-cond', text`${maybe(oneOf('- + ='))}${date(unless)}`), valued('etag-compare', either('etag'))),
    flag('compressed no-compressed path-as-is globoff http1.0 http1.1 insecure fail'),
    ...unless('crlf', flag('crlf')),
    valued('request-target', oneOf('* /t?x /a/../b')),
    ...unless('custom-connection', flag('tr-encoding')),
    ...unless('url-query', valued('url-query', either(encodable, '+r=%41'))),
    ...unless('variables', variables()),
  );
}

export function optionMix(unless: Unless): Options {
  const mistake = rarely('yes').chain((isDue) =>
    any(fc.constant([]), ...(isDue ? unless('refusals', mistakes()) : [])),
  );
  return all(some(modifier(unless), 0, 2), body(unless), some(modifier(unless), 0, 2), mistake);
}

export function proxyOptions(unless: Unless): Options {
  return some(any(valued('proxy-user', text`u:${value}`), valued('proxy-header', headerLine(unless))), 0, 2);
}
