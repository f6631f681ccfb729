import type { Handler, Handlers } from '../command.js';
import { AUTH_HANDLERS } from './auth.js';
import { CONFIG_HANDLERS } from './config.js';
import { CONNECTION_HANDLERS } from './connection.js';
import { DATA_HANDLERS } from './data.js';
import { FORM_HANDLERS } from './form.js';
import { HEADER_HANDLERS } from './headers.js';
import { OUTPUT_HANDLERS } from './output.js';
import { FTP_HANDLERS, plainHandler } from './settings.js';
import { TLS_HANDLERS } from './tls.js';
import { URL_HANDLERS } from './url.js';
import { VARIABLE_HANDLERS } from './variables.js';

const FAMILIES: readonly Handlers[] = [
  AUTH_HANDLERS,
  CONFIG_HANDLERS,
  CONNECTION_HANDLERS,
  DATA_HANDLERS,
  FORM_HANDLERS,
  FTP_HANDLERS,
  HEADER_HANDLERS,
  OUTPUT_HANDLERS,
  TLS_HANDLERS,
  URL_HANDLERS,
  VARIABLE_HANDLERS,
];

const found = new Map<string, Handler | undefined>();

/** The meaning of an option of the table. A test checks that each has one. */
export function handlerOf(name: string): Handler | undefined {
  let handler = found.get(name);
  if (!handler) {
    handler = FAMILIES.find((family) => Object.hasOwn(family, name))?.[name] ?? plainHandler(name);
    found.set(name, handler);
  }
  return handler;
}
