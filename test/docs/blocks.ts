import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

/** The fenced blocks of the README and docs/, without the margin of a list that they stand in. */
export const BLOCKS = PAGES.flatMap((page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^( *)```(\w*)\n(.*?)^\1```$/gms), ([, margin, language, code]) => ({
    page,
    language,
    code: code.replace(new RegExp(`^${margin}`, 'gm'), ''),
  })),
);

export const blocksIn = (language) => BLOCKS.filter((block) => block.language === language);
