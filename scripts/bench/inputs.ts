const HEADERS = [
  'accept: application/json, text/plain, */*',
  'accept-language: en-GB,en;q=0.9,de;q=0.8',
  'authorization: Bearer 3f9c1d7e5b2a48c6a0d4e8f1b7c35a92d6e0f4b8',
  'cache-control: no-cache',
  'content-type: application/json',
  'origin: https://shop.example.com',
  'priority: u=1, i',
  'referer: https://shop.example.com/basket?step=2',
  'sec-ch-ua: "Chromium";v="140", "Not=A?Brand";v="24"',
  'sec-ch-ua-mobile: ?0',
  'sec-ch-ua-platform: "macOS"',
  'sec-fetch-mode: cors',
  'sec-fetch-site: same-site',
  'user-agent: Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
];

/** What a browser's "Copy as cURL" gives: about 1 KB, with 14 headers. */
export const BROWSER_COMMAND = [
  "curl 'https://api.example.com/v2/baskets/81723/items?currency=EUR&expand=prices'",
  ...HEADERS.map((header) => `-H '${header}'`),
  "-b 'session=c81e728d9d4c2f636f067f89cc14862c; theme=dark; consent=2'",
  `--data-raw '{"sku":"TEA-0042","quantity":2,"gift":false,"note":"Leave it with the neighbour"}'`,
].join(' \\\n  ');

export function jsonBody(bytes: number): string {
  const record = (id: number): string =>
    JSON.stringify({ id, name: `item ${id}`, tags: ['red', 'new'], price: id / 8 });
  return `[${Array.from({ length: Math.ceil(bytes / 72) }, (_, id) => record(id)).join()}]`;
}

export const QUOTINGS = {
  single: (body: string): string => `curl https://example.com/ --json '${body}'`,
  double: (body: string): string => `curl https://example.com/ --json "${body.split('"').join('\\"')}"`,
};

const times = (count: number, piece: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');

export const GROWING = {
  headers: (count: number): string => `curl https://example.com/${times(count, (index) => ` -H 'X-Item-${index}: v'`)}`,
  URLs: (count: number): string => `curl${times(count, (index) => ` https://example.com/${index}`)}`,
  commands: (count: number): string => times(count, (index) => `curl https://example.com/${index} -d n=${index}\n`),
};
