import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { isComplete, splitMessage } from './message.js';

export const OK = 'HTTP/1.1 200 OK\r\nContent-Length: 0\r\nConnection: close\r\n\r\n';

/** A message may promise more than it has. It counts as complete after this many milliseconds of silence. */
const PATIENCE = 2000;

export interface Recorder {
  readonly port: number;
  readonly origin: string;
  readonly messages: string[];
  readonly close: () => void;
}

type Respond = (message: string) => string | Promise<string>;

function receive(socket: Socket, onMessage: (message: string) => void): void {
  let message = '';
  let hasContinued = false;
  let stalled: NodeJS.Timeout | undefined;
  const finish = (): void => {
    socket.removeAllListeners('data').resume();
    onMessage(message);
  };
  socket.on('error', () => socket.destroy()).on('close', () => clearTimeout(stalled));
  socket.on('data', (chunk) => {
    clearTimeout(stalled);
    message += chunk.toString('latin1');
    const parts = splitMessage(message);
    if (parts && !hasContinued && (hasContinued = /^expect: *100-continue/im.test(parts.head)))
      socket.write('HTTP/1.1 100 Continue\r\n\r\n');
    if (isComplete(message)) finish();
    else stalled = setTimeout(finish, PATIENCE);
  });
}

/**
 * A server on 127.0.0.1 that keeps each HTTP/1.x message as it arrives, one character a byte.
 * `respond` gives the raw response to a message.
 */
export async function startRecorder(respond: Respond = () => OK): Promise<Recorder> {
  const messages: string[] = [];
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    receive(socket, async (message) => {
      messages.push(message);
      socket.end(await respond(message), 'latin1');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const close = (): void => {
    for (const socket of sockets) socket.destroy();
    server.close();
  };
  return { port, origin: `http://127.0.0.1:${port}`, messages, close };
}
