// Tells where in a simple command's words the curl program is, if it is the one that runs.

/** Programs that run the rest of their words, each with its options that take a value. */
const WRAPPERS: Readonly<Record<string, string>> = {
  sudo: '-u -g -h -p -C -D -R -T -U --user --group',
  doas: '-u -C',
  env: '-u -C --unset --chdir',
  time: '-f -o',
  command: '',
  exec: '-a',
  nohup: '',
  nice: '-n',
  timeout: '-k -s',
  watch: '-n',
  stdbuf: '-i -o -e',
  call: '',
  noglob: '',
  winpty: '',
  cmd: '',
  $: '',
};

/** Programs that run curl somewhere else, after words of their own that only they understand. */
const REMOTE_RUNNERS = /^(docker|podman|kubectl|oc|wsl|xargs)$/;

function isCurl(program: string, ignoresCase: boolean): boolean {
  return program === 'curl' || /(^|[\\/])curl(\.exe)?$/.test(ignoresCase ? program.toLowerCase() : program);
}

/** The index of the word that names curl, or -1. */
export function findCurl(words: readonly { readonly value: string }[], ignoresCase: boolean): number {
  const wordAt = (index: number): string => words[index]?.value ?? '';
  for (let at = 0; at < words.length;) {
    const program = wordAt(at);
    if (isCurl(program, ignoresCase)) return at;
    const name = program.slice(program.lastIndexOf('/') + 1);
    if (REMOTE_RUNNERS.test(name)) {
      // A container may be called curl too.
      const values = words.map(({ value }) => value);
      const from = Math.max(at, values.indexOf('--'));
      const found = values.findIndex((value, index) => index > from && isCurl(value, false));
      return values.slice(at, found).some((value) => /^(install|add|pull|build|logs)$/.test(value)) ||
        found + 1 === words.length
        ? -1
        : found;
    }
    if (!Object.hasOwn(WRAPPERS, name) || (name === 'command' && /^-v$/i.test(wordAt(at + 1)))) return -1;
    const valueOptions = WRAPPERS[name]?.split(' ');
    for (at++; /^(-|\/[ck]$|\w+=|[\d.]+[smhd]?$)/.test(wordAt(at)); at++) if (valueOptions?.includes(wordAt(at))) at++;
  }
  return -1;
}
