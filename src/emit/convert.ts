import { cite, DecurlError, type Diagnostic } from '../base/diagnostic.js';
import { withinEngineLimits } from '../base/limits.js';
import { nearest } from '../base/nearest.js';
import type { Request } from '../request/types.js';
import { withCompactJson } from './json-body.js';
import { REGISTRY, type Target } from './registry.js';
import { Conversion, type ConvertOptions, type TargetDefinition } from './target.js';

export interface ConvertResult {
  readonly code: string;
  readonly warnings: Diagnostic[];
}

export function listTargets(): { name: Target; description: string }[] {
  return Object.entries(REGISTRY).map(([name, { description }]) => ({ name: name as Target, description }));
}

export function findTarget(name: string): TargetDefinition {
  if (Object.hasOwn(REGISTRY, name)) return REGISTRY[name as Target];
  const names = Object.keys(REGISTRY);
  const meant = nearest(String(name), names);
  throw new DecurlError('unknown-target', `unknown target ${cite(String(name))}`, {
    hint: meant ? `Did you mean ${meant}?` : `Use ${names.join(', ')}.`,
  });
}

/** Writes requests in another form. What that form cannot carry is named in the warnings. */
export function convert(requests: readonly Request[], target: Target, options: ConvertOptions = {}): ConvertResult {
  if (!Array.isArray(requests))
    throw new DecurlError('bad-setting', 'convert takes an array of requests', { hint: 'Pass parse(text).requests.' });
  const conversion = new Conversion(options);
  const { emit } = findTarget(target);
  const code = withinEngineLimits(() =>
    emit(options.compactJson ? requests.map((request) => withCompactJson(request, conversion)) : requests, conversion),
  );
  return { code, warnings: conversion.warnings };
}
