// npm run docs:options: writes docs/options.md from the option table and the handlers.
import { writeFileSync } from 'node:fs';
import { optionsPage } from './docs/options-page.js';

writeFileSync('docs/options.md', optionsPage());
