import { ast } from './ast.js';
import { curl } from './curl/index.js';
import { http } from './http.js';
import { json, jsonl, request } from './json.js';

/** A new target is one file or folder, and one line here. */
export const REGISTRY = {
  json,
  jsonl,
  http,
  curl,
  request,
  ast,
};

export type Target = keyof typeof REGISTRY;
