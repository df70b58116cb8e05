import { rm } from 'node:fs/promises';
import { checkBudgets } from './budgets.ts';
import { writeManifest, writeTypes } from './descriptions.ts';
import { buildLibrary } from './library.ts';
import { buildSite } from './site.ts';

await rm('dist', { recursive: true, force: true });
const [site] = await Promise.all([buildSite(), buildLibrary(), writeTypes(), writeManifest()]);
checkBudgets(site);
