import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves the page, and nothing else, to this computer only. Returns its address. */
export async function servePage(html: string, port: number): Promise<string> {
  const server = createServer(({ url = '' }, response) => {
    if (url.split('?')[0] !== '/') response.writeHead(404).end();
    else response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' }).end(html);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
