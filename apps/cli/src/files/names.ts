import { extname } from 'node:path';

/** The name of standard input and of standard output. */
export const STANDARD = '-';

export const isGzipName = (path: string): boolean => /\.gz$/i.test(path);

/** The extension that tells the format, in lower case: ".mtx" for "A.MTX.gz". */
export const extensionOf = (path: string): string =>
  extname(isGzipName(path) ? path.slice(0, -3) : path).toLowerCase();

/** How messages refer to an input. */
export const nameOf = (path: string): string => (path === STANDARD ? 'standard input' : path);
