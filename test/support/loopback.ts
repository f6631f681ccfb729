import { once } from 'node:events';
import { createServer } from 'node:net';
import { dechunk } from './cases.js';

export const OK = 'HTTP/1.1 200 OK\r\nContent-Length: 0\r\nConnection: close\r\n\r\n';

/**
 * A server on 127.0.0.1 that keeps each HTTP/1.x message as it arrives, one character a byte.
 * `respond` gives the raw response to a message, or a promise of it.
 */
export async function startRecorder(respond = (message) => (message ? OK : '')) {
  const messages = [];
  const sockets = new Set();
  const server = createServer((socket) => {
    let message = '';
    let hasContinued = false;
    let stalled;
    const finish = async () => {
      socket.removeAllListeners('data').resume();
      messages.push(message);
      socket.end(await respond(message), 'latin1');
    };
    sockets.add(socket);
    socket.on('error', () => socket.destroy()).on('close', () => clearTimeout(stalled));
    socket.on('data', (chunk) => {
      clearTimeout(stalled);
      message += chunk.toString('latin1');
      const end = message.indexOf('\r\n\r\n') + 4;
      if (end < 4) return;
      const head = message.slice(0, end);
      if (!hasContinued && (hasContinued = /^expect: *100-continue/im.test(head)))
        socket.write('HTTP/1.1 100 Continue\r\n\r\n');
      const length = Number(/^content-length: *(\d+)/im.exec(head)?.[1] ?? 0);
      const isChunked = /^transfer-encoding:.*chunked/im.test(head);
      if (isChunked ? dechunk(message.slice(end)) !== undefined : message.length - end >= length) finish();
      // A message may promise more than it has.
      else stalled = setTimeout(finish, 2000);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const close = () => {
    for (const socket of sockets) socket.destroy();
    server.close();
  };
  return { port, origin: `http://127.0.0.1:${port}`, messages, close };
}
