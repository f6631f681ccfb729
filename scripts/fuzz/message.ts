// HTTP/1.x messages as strings of one character a byte.

/** The content of a chunked body, or undefined if it is not complete. */
export function dechunk(body: string): string | undefined {
  let content = '';
  for (let at = 0; at < body.length;) {
    const start = body.indexOf('\r\n', at) + 2;
    const size = parseInt(body.slice(at, start), 16);
    if (start < 2 || !(start + size + 2 <= body.length)) break;
    if (size === 0) return content;
    content += body.slice(start, start + size);
    at = start + size + 2;
  }
  return undefined;
}

export function splitMessage(message: string): { head: string; body: string } | undefined {
  const end = message.indexOf('\r\n\r\n') + 4;
  return end < 4 ? undefined : { head: message.slice(0, end), body: message.slice(end) };
}

const isChunked = (head: string): boolean => /^transfer-encoding:.*chunked/im.test(head);

export function isComplete(message: string): boolean {
  const parts = splitMessage(message);
  if (!parts) return false;
  if (isChunked(parts.head)) return dechunk(parts.body) !== undefined;
  return parts.body.length >= Number(/^content-length: *(\d+)/im.exec(parts.head)?.[1] ?? 0);
}

/** A message without chunk framing and with its boundaries numbered. */
export function canonical(message: string): string {
  const { head, body } = splitMessage(message) ?? { head: message, body: '' };
  const boundaries = new Map<string, string>();
  return (head + (isChunked(head) ? (dechunk(body) ?? body) : body)).replace(/(?<=-{24})[0-9A-Za-z]{22}/g, (random) => {
    const numbered = boundaries.get(random) ?? String(boundaries.size).padStart(22, '0');
    boundaries.set(random, numbered);
    return numbered;
  });
}
