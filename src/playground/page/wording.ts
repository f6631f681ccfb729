import type { Shell } from '../../index.js';

export const SHELL_NAMES: Readonly<Record<Shell, string>> = {
  posix: 'bash / zsh',
  cmd: 'cmd.exe',
  powershell: 'PowerShell',
};

export const number = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string => `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
