import type { TargetDefinition } from '../target.js';
import { writeData } from './data.js';
import { planCalls } from './plan.js';
import { writeScript } from './script.js';

export const powershell: TargetDefinition = {
  description: 'PowerShell: an Invoke-RestMethod command',
  needsFiles: false,
  emit: (requests, conversion) => writeScript(planCalls(requests, conversion, false), 'command'),
};

export const powershellSplat: TargetDefinition = {
  description: 'PowerShell: a hashtable, and the call that splats it',
  needsFiles: false,
  emit: (requests, conversion) => writeScript(planCalls(requests, conversion, false), 'splat'),
};

export const powershellJson: TargetDefinition = {
  description: 'PowerShell: the parameters as data, for ConvertFrom-Json -AsHashtable',
  // Data cannot build a form from files, or strip their line breaks, when it is used.
  needsFiles: true,
  emit: (requests, conversion) => writeData(planCalls(requests, conversion, true)),
};
