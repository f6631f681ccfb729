import { cite, DecurlError } from '../base/diagnostic.js';

export const OLDEST_CURL = '7.79.1';
export const NEWEST_CURL = '8.21.0';
export const LAST_WITH_SHORTENED_NAMES = '8.5.99';
export const FIRST_WITH_EXPAND = '8.3.0';
export const FIRST_WITH_EQUALS = '8.16.0';

function rank(version: string): number {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map(Number);
  return (major * 1000 + minor) * 1000 + patch;
}

export function isBefore(version: string, other: string): boolean {
  return rank(version) < rank(other);
}

/** The version with all three of its numbers. */
export function checkVersion(version: string = NEWEST_CURL): string {
  if (version === NEWEST_CURL) return version;
  const full = /^\d+\.\d+$/.test(version) ? `${version}.0` : version;
  if (/^\d+\.\d\d?\.\d\d?$/.test(full) && !isBefore(full, OLDEST_CURL) && !isBefore(NEWEST_CURL, full)) return full;
  throw new DecurlError(
    'bad-setting',
    `curl version ${cite(version)} is not one from ${OLDEST_CURL} to ${NEWEST_CURL}`,
  );
}
