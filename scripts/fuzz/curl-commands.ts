// Whole curl commands. Every group starts with the option that leads its connections to the recorder.
import fc from 'fast-check';
import { OPTIONS } from '../../src/options/table.js';
import { fileContents, content, type Contents } from './curl-files.js';
import { optionMix, proxyOptions, type Option } from './curl-options.js';
import { url } from './curl-urls.js';
import { isComparableMix, unlessItDiffers, type Unless } from './curl-versions.js';
import { singleQuote } from './quoting.js';
import { either, type Text } from './text.js';

export interface CurlCommand {
  readonly args: readonly string[];
  readonly files: Contents;
  readonly stdin: string;
}

const SHORT_NAMES = new Map(Object.entries(OPTIONS).map(([name, { short }]) => [name, short]));

function asArguments([name, value]: Option, style: string): string[] {
  const short = style.startsWith('short') ? SHORT_NAMES.get(name) : undefined;
  const written = short ? `-${style === 'short-cluster' ? 'S' : ''}${short}` : `--${name}`;
  if (value === undefined) return [written];
  if (value !== '' && short && style !== 'short') return [written + value];
  if (value !== '' && style === 'equals') return [`${written}=${value}`];
  return name === 'url' && style === 'long' ? [value] : [written, value];
}

function asConfigLine([name, value]: Option, style: string): string {
  const start = style === 'long' ? `--${name}` : name;
  if (value === undefined) return `${start}\n`;
  const escaped = value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  const isBare = style === 'short' && /^\w[!-~]*$/.test(value);
  return `${start}${{ short: ': ', long: ' ' }[style] ?? ' = '}${isBare ? value : `"${escaped}"`}\n`;
}

function group(port: number, unless: Unless): fc.Arbitrary<Option[]> {
  const direct = fc.constant<Option[]>([['connect-to', `::127.0.0.1:${port}`]]);
  // With --connect-to as well, curl would ask the proxy for a tunnel.
  const proxied = proxyOptions(unless).map((options): Option[] => [['proxy', `127.0.0.1:${port}`], ...options]);
  const route = fc.oneof({ withCrossShrink: true }, { arbitrary: direct, weight: 5 }, proxied);
  const urls = fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.tuple(url(unless)), weight: 5 },
    fc.tuple(url(unless), url(unless)),
  );
  return fc
    .tuple(route, optionMix(unless), urls)
    .map(([start, options, targets]) => [...start, ...options, ...targets.map((target): Option => ['url', target])]);
}

export function curlCommand(port: number, version: string): fc.Arbitrary<CurlCommand> {
  const unless = unlessItDiffers(version);
  const one = group(port, unless).filter((options) => isComparableMix(version, options));
  const two = fc.tuple(one, one).map(([first, second]): Option[] => [...first, ['next'], ...second]);
  const style: Text = either('long', 'short', 'short-attached', 'short-cluster', ...unless('name=value', 'equals'));
  return fc
    .record({
      options: fc.oneof({ withCrossShrink: true }, { arbitrary: one, weight: 5 }, two),
      styles: fc.array(style, { minLength: 1, maxLength: 3 }),
      // The last options go into a config file. The first, which is the route, never does.
      inConfig: fc.oneof({ withCrossShrink: true }, { arbitrary: fc.constant(0), weight: 3 }, fc.nat(8)),
      files: fileContents(unless),
      stdin: content,
    })
    .map(({ options, styles, inConfig, files, stdin }) => {
      const styleAt = (index: number): string => styles[index % styles.length] ?? 'long';
      const cut = Math.max(1, options.length - inConfig);
      const args = options.slice(0, cut).flatMap((option, index) => asArguments(option, styleAt(index)));
      const config = options
        .slice(cut)
        .map((option, index) => asConfigLine(option, styleAt(index)))
        .join('');
      return config ? { args: [...args, '-K', 'config'], files: { ...files, config }, stdin } : { args, files, stdin };
    });
}

export const commandText = ({ args }: CurlCommand): string =>
  ['curl', ...args.map((arg) => (/^[\w./:@-]+$/.test(arg) ? arg : singleQuote(arg)))].join(' ');

/** The command, with the files that it may read. */
export function showCommand(command: CurlCommand): string {
  const { files, stdin } = command;
  const mentions = commandText(command) + (files.config ?? '');
  const shown = Object.entries(files).filter(([name]) => mentions.includes(name));
  const lines = [...shown, ...(stdin && /-(?![\w-])/.test(mentions) ? [['standard input', stdin]] : [])].map(
    ([name, text]) => `# ${name}: ${JSON.stringify(text)}`,
  );
  return [commandText(command), ...lines].join('\n');
}
