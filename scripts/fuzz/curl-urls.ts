// URLs of the http scheme. curl-commands.ts leads the connection to the recorder, whatever they name.
import type { Unless } from './curl-versions.js';
import { either, maybe, oneOf, rarely, several, text, type Text } from './text.js';

export function url(unless: Unless): Text {
  const scheme = either('http://', 'http://', '', 'HTTP://', 'http:/', 'http:///');
  const user = either('', '', text`${oneOf('u u:p u: :p u%40x:p%3A u:p:q u;x:p')}@`);
  const host = either(
    oneOf('a.test www.a.test A.Test localhost 127.0.0.1'),
    'a.test',
    ...unless('odd-hosts', oneOf('[::1] [0:0::1] 127.1 0x7f.1 0177.0.0.1 2130706433 a.test. %61.test bücher.test')),
  );
  const port = either('', '', oneOf(':80 :8080 :0080'), ...unless('refusals', ':'));
  const glob = oneOf('{a,b} {a} {,x} [1-2] [08-10:2] [a-b] \\{ \\] []');
  const character = either(
    oneOf('a b . .. / / ; = + ~ @ : ! \' ( * , %20 %41 % | ^ \\x " <'),
    ...unless('url-escapes', oneOf('%2e %2E%2e %2f %c3%a9 %zz é €')),
  );
  const mistake = either('', ...unless('refusals', ' ', oneOf('{ } [ ] [2-1] [a-9] {} {a,{b}} [1-2:0]')));
  const path = maybe(
    text`/${either(several(character, 0, 5), oneOf('a a/b a/b/ ab'))}${rarely(glob)}${rarely(rarely(mistake))}`,
  );
  const query = maybe(text`?${several(either(character, oneOf('& k=v ?')), 0, 3)}${rarely(glob)}`);
  const badPort = either('', ...unless('refusals', oneOf(':65536 :x :-1')));
  return text`${scheme}${user}${host}${rarely(rarely(badPort), port)}${path}${query}${rarely(oneOf('# #f #a?b'))}`;
}
