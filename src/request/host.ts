// Host names and addresses, checked and normalised as curl does it.
import { percentDecode } from '../base/bytes.js';

/** The dotted form of an IPv4 address in any of its spellings, such as `0x7f.1`. */
export function normalIpv4(host: string): string | undefined {
  if (!/^\d[\da-fx.]*$/i.test(host)) return undefined;
  const parts = host.replace(/\.$/, '').split('.');
  if (parts.length > 4) return undefined;
  let address = 0;
  for (const [index, part] of parts.entries()) {
    const value = /^0[0-7]*$/.test(part)
      ? parseInt(part, 8)
      : /^(0x[\da-f]+|[1-9]\d*)$/i.test(part)
        ? Number(part)
        : NaN;
    const size = index === parts.length - 1 ? 256 ** (4 - index) : 256;
    if (!(value < size)) return undefined;
    address = address * size + value;
  }
  return [24, 16, 8, 0].map((shift) => (address >>> shift) & 255).join('.');
}

/** The platform's parser is used for two things in which it agrees with curl: IPv6 groups, and IDNA. */
function platformHost(host: string): string | undefined {
  try {
    return new URL(`http://${host}/`).hostname;
  } catch {
    return undefined;
  }
}

/** The eight groups of an IPv6 address that is given without brackets. */
export function ipv6Groups(address: string): number[] | undefined {
  const short = /^[\da-f:.]+$/i.test(address) ? platformHost(`[${address}]`) : undefined;
  if (short === undefined) return undefined;
  const [head = [], tail = []] = short
    .slice(1, -1)
    .split('::')
    .map((half) => (half ? half.split(':').map((group) => parseInt(group, 16)) : []));
  return [...head, ...Array<number>(8 - head.length - tail.length).fill(0), ...tail];
}

export function normalIpv6(host: string): string | undefined {
  const [, address = '', zone] = /^\[([^%\]]+)(?:%(?:25(?=[^\]]))?([^\]]{1,15}))?\]$/.exec(host) ?? [];
  const groups = ipv6Groups(address);
  if (!groups) return undefined;
  const [fifth = 0, high = 0, low = 0] = groups.slice(5);
  const embedsIpv4 =
    groups.slice(0, 5).every((group) => group === 0) && (fifth === 0xffff || (fifth === 0 && high > 0));
  const short = embedsIpv4
    ? `::${fifth ? 'ffff:' : ''}${normalIpv4(String(high * 65536 + low))}`
    : (platformHost(`[${address}]`) ?? '').slice(1, -1);
  return `[${short.length > address.length ? address : short}${zone ? `%25${zone}` : ''}]`;
}

/** Undefined for a host that curl refuses. */
export function normalHost(written: string): string | undefined {
  // Most hosts are plain names, which need none of the checks below.
  if (/^[a-z][\w.-]*\w$/i.test(written)) return written;
  if (written.startsWith('[')) return normalIpv6(written);
  const host = written.includes('%') ? percentDecode(written) : written;
  if (/^\.?$|\.\.$|[\0- /:#?!@{}[\]\\$'"^`*<>=;,+&()%|]/.test(host)) return undefined;
  return normalIpv4(host) ?? (/[^\0-\x7f]/.test(host) ? platformHost(host) : host);
}
