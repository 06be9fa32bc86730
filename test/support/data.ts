/** Public data that is not part of the repository: matrices, regression sets and small files. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = process.env.LIN_DATA ?? fileURLToPath(new URL('../../../shared/data', import.meta.url));

/** The path of a file or folder in the data. The calling test is skipped only if there is no data at all. */
export function dataPath({ skip }, ...names) {
  const path = join(FOLDER, ...names);
  if (existsSync(path)) return path;
  if (existsSync(FOLDER)) throw new Error(`Expected ${join(...names)} in ${FOLDER}.`);
  const reason = `needs ${join(...names)} in the folder that LIN_DATA names`;
  console.warn(`Skipped: ${reason}.`);
  return skip(reason);
}
