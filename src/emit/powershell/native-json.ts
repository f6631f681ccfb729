// A JSON body as hashtables and arrays, for ConvertTo-Json.
import type { JsonNode } from '../build-json.js';
import { areDistinct } from '../code/form-fields.js';
import { jsonLiteral, type JsonLanguage } from '../code/json-literal.js';
import type { Call } from './call.js';
import { block, hashtable } from './layout.js';

/** What ConvertTo-Json assumes without -Depth. */
const DEFAULT_DEPTH = 2;

/** What ConvertTo-Json escapes and JSON need not. */
const ESCAPED = /[\x85\u2028\u2029]/;
const ESCAPED_IN_LEGACY = /[<>&'\x85\u2028\u2029]/;

function depthOf(node: JsonNode): number {
  if ('source' in node) return 0;
  const children = node.kind === 'array' ? node.items : node.entries.flat();
  return 1 + children.reduce((most, child) => Math.max(most, depthOf(child)), 0);
}

/** A long holds 18 digits and a double 15. .NET writes a smaller fraction than this with an exponent. */
function keepsNumber(source: string): boolean {
  if (/^(0|-?[1-9]\d{0,17})$/.test(source)) return true;
  return /^-?[\d.]{3,16}$/.test(source) && String(Number(source)) === source && Math.abs(Number(source)) >= 1e-4;
}

function languageOf({ source }: Call): JsonLanguage {
  return {
    styles: [{ comma: ',', colon: ':' }],
    keepsNumber,
    // A hashtable's keys ignore case.
    keepsKeys: (keys) => keys.every((key) => /^[ -~]+$/.test(key)) && areDistinct(keys.map((key) => key.toLowerCase())),
    refusesPlaceholders: true,
    string: (text) => source.text(text),
    scalar: (leaf) => (leaf.kind === 'keyword' ? `$${leaf.source}` : leaf.source),
    array: (items, nodes) => {
      if (nodes.every((node) => 'source' in node)) return `@(${items.join(', ')})`;
      // Without the comma, an inner array would be flattened into the outer one.
      const lines = items.map((item, index) => (nodes[index]?.kind === 'array' ? `, ${item}` : item));
      return block('@(', lines, ')');
    },
    object: (entries) =>
      hashtable(
        entries.map(([key, value]) => [/^[a-z_]\w*$/i.test(key) ? key : source.text(key), value]),
        true,
      ),
  };
}

/** An expression for `text`, the JSON body, where that sends the same bytes or the caller has asked for one. */
export function nativeJson(call: Call, text: string, contentType: string): string | undefined {
  const { nativeJson: isAsked, compactJson } = call.conversion.options;
  const isWorthIt = /json/i.test(contentType) && !compactJson && text !== '{}' && text !== '[]';
  if (!isAsked && (!isWorthIt || (call.isLegacy ? ESCAPED_IN_LEGACY : ESCAPED).test(text))) return undefined;
  const literal = jsonLiteral(text, call, languageOf(call));
  if (!literal) return undefined;
  const depth = depthOf(literal.tree);
  const command = `ConvertTo-Json -Compress${depth > DEFAULT_DEPTH ? ` -Depth ${depth}` : ''}`;
  // A pipe would take an array apart.
  return literal.tree.kind === 'array' ? `${command} ${literal.code}` : `${literal.code} | ${command}`;
}
