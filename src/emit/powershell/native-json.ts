// A JSON body as hashtables and arrays, for ConvertTo-Json.
import { hasMarks, withoutMarks } from '../../base/unknowns.js';
import type { JsonLeaf, JsonNode } from '../build-json.js';
import { compact, jsonBody } from '../json-body.js';
import type { Call } from './call.js';
import { block, hashtable } from './layout.js';

/** The most that ConvertTo-Json takes for -Depth, and what it assumes without. */
const MAX_DEPTH = 100;
const DEFAULT_DEPTH = 2;

function childrenOf(node: JsonNode): readonly JsonNode[] {
  return node.kind === 'array' ? node.items : node.kind === 'object' ? node.entries.flat() : [];
}

function everyNode(node: JsonNode, holds: (node: JsonNode) => boolean): boolean {
  return holds(node) && childrenOf(node).every((child) => everyNode(child, holds));
}

function depthOf(node: JsonNode): number {
  return 'source' in node ? 0 : 1 + childrenOf(node).reduce((most, child) => Math.max(most, depthOf(child)), 0);
}

function textOf({ source }: JsonLeaf): string {
  return JSON.parse(source) as string;
}

/** Whether a literal has the same value. A hashtable's keys ignore case, and a double holds 15 digits. */
function keepsValue(node: JsonNode): boolean {
  if (node.kind === 'object') {
    const keys = node.entries.map(([key]) => textOf(key).toLowerCase());
    return new Set(keys).size === keys.length && keys.every((key) => /^[ -~]+$/.test(key));
  }
  if (node.kind === 'number') return /^-?(\d{1,18}|[\d.]{1,16}(e[+-]?\d\d?)?)$/i.test(node.source);
  // An escaped lone surrogate could pass for a mark, or a raw byte.
  if (node.kind === 'string') return (JSON.parse(withoutMarks(node.source)) as string).isWellFormed();
  return node.kind !== 'placeholder';
}

/** Whether ConvertTo-Json writes it just so. 5.1 escapes more than 7 does. */
function keepsSpelling(node: JsonNode, isLegacy: boolean): boolean {
  if (node.kind === 'number') return /^(0|-?[1-9]\d*|-?\d+\.\d?[1-9])$/.test(node.source);
  if (node.kind !== 'string') return true;
  const escaped = isLegacy ? /[<>&'\x85\u2028\u2029]/ : /[\x85\u2028\u2029]/;
  return !hasMarks(node.source) && !escaped.test(node.source) && JSON.stringify(textOf(node)) === node.source;
}

function literal(node: JsonNode, call: Call): string {
  if (node.kind === 'object')
    return hashtable(
      node.entries.map(([key, value]) => [
        /^"[a-z_]\w*"$/i.test(key.source) ? textOf(key) : literal(key, call),
        literal(value, call),
      ]),
      true,
    );
  if (node.kind !== 'array')
    return node.kind === 'string'
      ? call.source.text(textOf(node))
      : `${node.kind === 'keyword' ? '$' : ''}${node.source}`;
  // Without the comma, an inner array would be flattened into the outer one.
  const items = node.items.map((item) => `${item.kind === 'array' ? ', ' : ''}${literal(item, call)}`);
  return node.items.every((item) => 'source' in item) ? `@(${items.join(', ')})` : block('@(', items, ')');
}

/** An expression for the text of a JSON body, where that sends the same bytes or the caller has asked for one. */
export function nativeJson(call: Call, contentType: string): string | undefined {
  const { request, conversion } = call;
  const { nativeJson: isAsked, compactJson } = conversion.options;
  const tree = isAsked || (/json/i.test(contentType) && !compactJson) ? jsonBody(request) : undefined;
  if (!tree || request.body?.kind !== 'text') return undefined;
  const depth = depthOf(tree);
  if (depth > MAX_DEPTH || !everyNode(tree, keepsValue)) {
    if (isAsked) call.warn('the JSON body stays text, because a PowerShell literal would change its value');
    return undefined;
  }
  const isExact = compact(tree) === request.body.text && everyNode(tree, (node) => keepsSpelling(node, call.isLegacy));
  if (!isAsked && (!isExact || childrenOf(tree).length === 0)) return undefined;
  const command = `ConvertTo-Json -Compress${depth > DEFAULT_DEPTH ? ` -Depth ${depth}` : ''}`;
  // A pipe would take an array apart.
  return tree.kind === 'array' ? `${command} ${literal(tree, call)}` : `${literal(tree, call)} | ${command}`;
}
