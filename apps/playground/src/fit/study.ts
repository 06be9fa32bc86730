/** Everything that the page shows about a table and its fit, as plain data. */
import { type Column, type DataTable, readTable } from '@lin/io';
import { type Regression, regress } from '@lin/regression';
import { contentsOf, optionsOf, programOf } from '../ui/code.ts';
import { failureOf } from '../ui/failure.ts';
import { bytesOf } from '../ui/files.ts';
import { optionName, type Supplied } from '../ui/reading.ts';
import type { Picture } from '../ui/scatter.ts';
import { pictureOf } from './picture.ts';

/** Columns by their indices, as names may repeat. What is absent is left to `regress`. */
export interface Choice {
  readonly response?: number;
  readonly predictors?: readonly number[];
}

export interface Question {
  /** It holds only while the table has the columns that it was made from. */
  readonly chosen?: Columns;
  readonly table: Supplied;
  readonly degree: number;
}

/** The table's columns, and those in use. */
export interface Columns extends Choice {
  readonly all: readonly Pick<Column, 'name' | 'type'>[];
}

export interface Fit extends Omit<Regression, 'confidenceIntervals' | 'predict'> {
  /** At 95%. */
  readonly intervals: readonly (readonly [number, number])[];
  readonly program: string;
}

export interface Study {
  readonly columns: Columns;
  readonly notes: readonly string[];
  /** A table that cannot be fitted still has columns to choose from. */
  readonly failure?: string;
  readonly fit?: Fit;
  readonly picture?: Picture;
}

const MOST_ROWS = 1_000_000;

const CONTROL_NAMES: Record<string, string> = {
  response: '“Fit”',
  predictors: '“Against”',
  degree: '“Degree”',
};

/** A table, and the lines of a program that make it. */
async function load({ contents, settings }: Supplied): Promise<{ table: DataTable; code: string[] }> {
  const options = { ...settings, deferDoubts: true };
  const table = readTable(typeof contents === 'string' ? contents : await bytesOf(contents), {
    ...options,
    optionName,
  });
  const code = [`const table = readTable(${contentsOf(contents)}${optionsOf(options)});`];
  const rows = table.columns[0]?.values.length ?? 0;
  if (rows > MOST_ROWS)
    throw new Error(
      `This page fits up to ${MOST_ROWS.toLocaleString('en')} rows, and these are ${rows.toLocaleString('en')}.`,
    );
  if (table.columns.length === 1) {
    table.columns.unshift({
      name: 'position',
      type: 'number',
      values: Float64Array.from({ length: rows }, (_, k) => k),
    });
    table.notes.push('There is one column, so it is fitted against its positions: 0, 1, 2 and so on.');
    code.push(
      `table.columns.unshift({ name: 'position', type: 'number', values: Float64Array.from({ length: ${rows} }, (_, k) => k) });`,
    );
  }
  return { table, code };
}

function fitted({ columns }: DataTable, choice: Choice, fit: Regression): Required<Choice> {
  const response = choice.response ?? columns.findLastIndex(({ name }) => name === fit.response);
  const isPredictor = (k: number) => k !== response && fit.predictors.includes(columns[k].name);
  return { response, predictors: choice.predictors ?? [...columns.keys()].filter(isPredictor) };
}

function programFor(
  { columns }: DataTable,
  code: string[],
  choice: Required<Choice>,
  degree?: number,
): string {
  const keyOf = (k: number) =>
    columns.filter(({ name }) => name === columns[k].name).length > 1 ? k : columns[k].name;
  const options = { response: keyOf(choice.response), predictors: choice.predictors.map(keyOf), degree };
  return programOf(
    ['readTable', 'regress'],
    [
      ...code,
      `const fit = regress(table${optionsOf(options)});`,
      'console.log(fit.terms, fit.confidenceIntervals(0.95), fit.rSquared, fit.notes, fit.warnings);',
    ],
  );
}

export async function study({ table: supplied, degree: typed, chosen }: Question): Promise<Study> {
  const { table, code } = await load(supplied).catch((cause) => {
    throw new Error(failureOf(cause), { cause });
  });
  const all = table.columns.map(({ name, type }) => ({ name, type }));
  const holds = chosen?.all.length === all.length && chosen.all.every(({ name }, k) => name === all[k].name);
  const choice: Choice = holds ? { response: chosen.response, predictors: chosen.predictors } : {};
  // A polynomial has one predictor, and a linear fit may have several.
  const degree = typed === 1 ? undefined : typed;
  try {
    const regression = regress(table, { ...choice, degree, optionName: (option) => CONTROL_NAMES[option] });
    const { confidenceIntervals, predict: _, ...fit } = regression;
    const used = fitted(table, choice, regression);
    return {
      columns: { all, ...used },
      // The first notes of a fit are on unused columns, which the controls show anyway.
      notes: [...fit.warnings, ...table.notes, ...[...fit.notes].reverse()],
      fit: { ...fit, intervals: confidenceIntervals(0.95), program: programFor(table, code, used, degree) },
      picture: pictureOf(
        table,
        table.columns[used.response],
        used.predictors.map((k) => table.columns[k]),
        regression,
      ),
    };
  } catch (error) {
    const failure = failureOf(error).replace(/A complex fit needs .*/, 'This page fits only real numbers.');
    return { columns: { all, ...choice }, notes: table.notes, failure };
  }
}
