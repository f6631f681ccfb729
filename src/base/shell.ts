export type Shell = 'posix' | 'cmd' | 'powershell';

export const SHELLS: readonly Shell[] = ['posix', 'cmd', 'powershell'];
