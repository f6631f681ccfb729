// A JSON body as a literal of the language, where its serialiser gives the same bytes back.
import { hasRawBytes } from '../../base/bytes.js';
import { hasMarks } from '../../base/unknowns.js';
import type { JsonLeaf, JsonNode } from '../build-json.js';
import { jsonBody } from '../json-body.js';
import { areDistinct } from './form-fields.js';
import { hex } from './layout.js';
import type { Transfer } from './transfer.js';

/** Python's parser refuses deep nesting, and nobody would read it. */
const MAX_DEPTH = 40;

/** One way in which a serialiser can be told to write. */
export interface JsonStyle {
  readonly comma: string;
  readonly colon: string;
  readonly indent?: string;
  readonly isAscii?: boolean;
}

export interface JsonLanguage {
  /** The first is the one for `nativeJson`, where none gives the same bytes. */
  readonly styles: readonly JsonStyle[];
  /** Whether the serialiser writes a number as it is written here. */
  readonly keepsNumber: (source: string) => boolean;
  /** Whether an object can have these distinct keys, in this order. */
  readonly keepsKeys: (keys: readonly string[]) => boolean;
  /** Set where `scalar` cannot write a placeholder that stands for a whole value. */
  readonly refusesPlaceholders?: true;
  readonly string: (text: string) => string;
  /** A number, a keyword or a placeholder. */
  readonly scalar: (leaf: JsonLeaf) => string;
  readonly array: (items: string[], nodes: readonly JsonNode[]) => string;
  /** Keys are text, and values are code. */
  readonly object: (entries: [string, string][]) => string;
}

/** The indentation of a text's second line, which is one level if the text is JSON with the usual layout. */
export function indentOf(text: string): string | undefined {
  return /^.\n( {1,10}|\t)\S/.exec(text)?.[1];
}

const textOf = ({ source }: JsonLeaf): string => JSON.parse(source) as string;

function isExpressible(node: JsonNode, language: JsonLanguage, depth = 0): boolean {
  if (depth > MAX_DEPTH) return false;
  const isChildExpressible = (child: JsonNode): boolean => isExpressible(child, language, depth + 1);
  if (node.kind === 'array') return node.items.every(isChildExpressible);
  if (node.kind === 'object') {
    const keys = node.entries.map(([key]) => textOf(key));
    return areDistinct(keys) && language.keepsKeys(keys) && node.entries.flat().every(isChildExpressible);
  }
  if (node.kind === 'placeholder') return !language.refusesPlaceholders;
  if (node.kind === 'number') return language.keepsNumber(node.source);
  // An escaped lone surrogate would pass for a raw byte or a mark.
  return node.kind !== 'string' || (JSON.parse(node.source.toWellFormed()) as string).isWellFormed();
}

function serialise(node: JsonNode, style: JsonStyle, margin = '\n'): string {
  if (node.kind === 'string') {
    const text = JSON.stringify(textOf(node));
    return style.isAscii ? text.replace(/[^\0-~]/g, (char) => `\\u${hex(char.charCodeAt(0), 4)}`) : text;
  }
  if (node.kind !== 'array' && node.kind !== 'object') return node.source;
  const [inner, outer] = style.indent ? [margin + style.indent, margin] : ['', ''];
  const items =
    node.kind === 'array'
      ? node.items.map((item) => serialise(item, style, inner))
      : node.entries.map(([key, value]) => serialise(key, style) + style.colon + serialise(value, style, inner));
  const [open, close] = node.kind === 'array' ? '[]' : '{}';
  return `${open}${items.length > 0 ? inner + items.join(style.comma + inner) + outer : ''}${close}`;
}

function write(node: JsonNode, language: JsonLanguage): string {
  if (node.kind === 'array')
    return language.array(
      node.items.map((item) => write(item, language)),
      node.items,
    );
  if (node.kind === 'object')
    return language.object(node.entries.map(([key, value]) => [textOf(key), write(value, language)]));
  return node.kind === 'string' ? language.string(textOf(node)) : language.scalar(node);
}

/** `text` is the request's body. Undefined if it is to stay text. */
export function jsonLiteral(
  text: string,
  transfer: Transfer,
  language: JsonLanguage,
): { code: string; style: JsonStyle; tree: JsonNode } | undefined {
  const { nativeJson } = transfer.conversion.options;
  const tree = jsonBody(transfer.request);
  if (!tree) return undefined;
  if (hasRawBytes(text) || !isExpressible(tree, language)) {
    if (nativeJson)
      transfer.warn(
        `the JSON body stays text in ${transfer.what}: a literal would change its numbers, keys or strings`,
      );
    return undefined;
  }
  // The shell puts a placeholder's value in as it is, where a serialiser would escape it.
  const exact = hasMarks(text) ? undefined : language.styles.find((style) => serialise(tree, style) === text);
  const style = exact ?? (nativeJson ? language.styles[0] : undefined);
  return style && { code: write(tree, language), style, tree };
}
