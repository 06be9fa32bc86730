/**
 * Builds every public package in one process, as turbo does in many. It needs only the top `package.json`'s
 * dependencies, and no links between the packages, so npm alone can run it in a git install.
 */
import { build } from 'tsup';
import { buildsOf } from '../../tsup.config.ts';
import { publicPackages } from '../workspace.ts';
import { generate } from './generate.ts';

const members = publicPackages();
await generate(members);
for (const { folder } of members) {
  process.chdir(folder);
  await Promise.all(buildsOf(folder).map((options) => build({ ...options, config: false })));
}
await import('./declarations.ts');
