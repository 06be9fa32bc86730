export type { RegressionData } from './data/columns.ts';
export type { RegressionOptions } from './options.ts';
export { regress } from './regress.ts';
export type { Regression, Term } from './result.ts';
