// The functions that a generated module defines where it needs them. Each is written under the name it is given.
import type { Encoding } from '../../base/unknowns.js';
import { joined } from '../code/layout.js';
import type { RedirectRules } from '../code/redirects.js';

export const utf8 = (name: string): string => `// Headers and btoa take one character a byte.
const ${name} = (text) => String.fromCharCode(...new TextEncoder().encode(text));`;

export const withoutLineBreaks = (name: string): string => `// curl -d leaves out the CR, LF and NUL bytes of a file.
const ${name} = (bytes) => bytes.filter((byte) => byte !== 13 && byte !== 10 && byte !== 0);`;

export const withoutFinalLineFeeds = (name: string): string =>
  `const ${name} = (bytes) => bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 10) + 1);`;

export const toMimeBase64 = (name: string): string => `async function ${name}(blob) {
  const base64 = Buffer.from(await blob.arrayBuffer()).toString('base64');
  return base64.replace(/.{76}(?!$)/g, '$&\\r\\n');
}`;

export function percentEncoder(encoding: Encoding): (name: string) => string {
  return (name) => `function ${name}(data) {
  const escape = (char) => \`%\${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}\`;
  return Buffer.from(data).toString('latin1').replace(/[^\\w.~-]/g, escape)${encoding === 'form' ? ".replaceAll('%20', '+')" : ''};
}`;
}

/** A function that is called like `fetch`. It has only the lines that these rules need. */
export function redirectFollower(rules: RedirectRules, secrets: readonly string[]): (name: string) => string {
  const { max, dropsBodyOn, dropsType, becomesGetOn, isTrusted, setsReferer } = rules;
  const statuses = dropsBodyOn.length > 0 ? dropsBodyOn : becomesGetOn;
  const rewrite = joined('\n      ', [
    becomesGetOn.length > 0 && "init.method = 'GET';",
    dropsBodyOn.length > 0 && 'delete init.body;',
    dropsBodyOn.length > 0 && dropsType && "headers.delete('Content-Type');",
  ]);
  const forget = isTrusted ? '' : secrets.map((name) => `headers.delete('${name}');`).join('\n      ');
  const step = joined('\n    ', [
    "const response = await fetch(url, { ...init, headers, redirect: 'manual' });",
    "const location = response.headers.get('Location');",
    'if (!location || response.status < 300 || response.status > 399) return response;',
    'await response.body?.cancel();',
    rewrite && `if ([${statuses.join(', ')}].includes(response.status)) {\n      ${rewrite}\n    }`,
    forget && `if (new URL(location, url).origin !== new URL(url).origin) {\n      ${forget}\n    }`,
    setsReferer && "headers.set('Referer', url.split('#')[0]);",
    'url = new URL(location, url).href;',
  ]);
  return (name) => `// Follows redirects as the curl command does, which is not as fetch would.
async function ${name}(url, init = {}) {
  const headers = new Headers(init.headers);
  ${max < 0 ? 'while (true)' : `for (let redirects = 0; redirects <= ${max}; redirects++)`} {
    ${step}
  }${max < 0 ? '' : "\n  throw new Error('Too many redirects');"}
}`;
}
