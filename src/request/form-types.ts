import type { FormPart } from './types.js';

const TYPES: Readonly<Record<string, string>> = {
  gif: 'image/gif',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  png: 'image/png',
  svg: 'image/svg+xml',
  txt: 'text/plain',
  htm: 'text/html',
  html: 'text/html',
  pdf: 'application/pdf',
  xml: 'application/xml',
};

function typeByName(name = ''): string | undefined {
  const extension = /\.([a-z]+)$/i.exec(name.slice(-6))?.[1]?.toLowerCase() ?? '';
  return Object.hasOwn(TYPES, extension) ? TYPES[extension] : undefined;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The Content-Type that curl gives a part for which the command names none. */
export function guessContentType({ filename, content }: Pick<FormPart, 'filename' | 'content'>): string | undefined {
  if (content.kind === 'multipart') return 'multipart/mixed';
  const isFile = content.kind === 'file' && content.path !== '-';
  const type = typeByName(filename) ?? (isFile ? typeByName(content.path) : undefined);
  if (filename === undefined) return type === 'text/plain' ? undefined : type;
  return type ?? (isFile ? 'application/octet-stream' : undefined);
}
