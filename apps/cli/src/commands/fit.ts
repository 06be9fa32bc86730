import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import { vector } from '@lin/core';
import type { Column } from '@lin/io';
import { type RegressionOptions, regress } from '@lin/regression';
import { chooseBackend } from '../backend.ts';
import { concerning } from '../errors.ts';
import { flagOf, readColumns } from '../files/input.ts';
import { nameOf, STANDARD } from '../files/names.ts';
import { openOutput } from '../files/output.ts';
import { findColumn, findColumns, renamed } from '../fit/columns.ts';
import { type Fit, fieldsOf, formatFit } from '../fit/report.ts';
import { examples, integerFrom, outputOption, PRECISIONS, sharedCommand } from '../options.ts';
import { formatJSON, printable } from '../terminal/report.ts';
import { note, type Terminal, warn } from '../terminal/terminal.ts';

function confidenceLevel(text: string): number {
  if (Number(text) > 0 && Number(text) < 1) return Number(text);
  throw new InvalidArgumentError('Expected a number between 0 and 1, such as 0.95.');
}

/** A fit is complex only if it uses a complex column. Which columns it uses by default is known only afterwards. */
function fitOf(columns: Column[], options: RegressionOptions): Fit {
  const complex = columns.filter(({ type }) => type === 'complex');
  if (complex.length > 0) {
    const fit = regress({ columns }, { ...options, dtype: 'complex128' });
    if (complex.some(({ name }) => name === fit.response || fit.predictors.includes(name))) return fit;
  }
  return regress({ columns }, options);
}

export const fitCommand = (terminal: Terminal) =>
  sharedCommand('fit')
    .summary('fit one column of a table to the others, by least squares')
    .description(
      'Fit one column of a table to the others, or to a polynomial in one. Give a column by its name in the header, ' +
        'or by its place among the columns of numbers, from 1. Text is a category if it is named as a predictor, and a ' +
        'date counts days. Rows that lack a value which the fit uses are left out.',
    )
    .argument('<data>', 'a table with one observation per row, or - for standard input')
    .addOption(outputOption())
    .option('-y, --response <column>', 'the column to fit (default: the last)')
    .option('-x, --predictors <list>', 'the columns to fit it to (default: all others)')
    .option('-d, --degree <n>', 'fit a polynomial in the one predictor', integerFrom(0))
    .option('--no-intercept', 'leave out the constant term')
    .option('--weights <column>', 'the reciprocal of the variance of each row')
    .option('--known-errors', 'take the weights as exact, and not only their ratios')
    .option('--level <p>', 'of the confidence intervals', confidenceLevel, 0.95)
    .option('--predict <file>', 'a table of the predictors, at which to evaluate the fit')
    .addOption(
      new Option('--date-order <order>', 'for dates such as 01/02/2024').choices([
        'day-first',
        'month-first',
      ] as const),
    )
    .addOption(
      new Option('--precision <kind>', 'extra, the default, finds every digit; working is faster').choices(
        PRECISIONS,
      ),
    )
    .addHelpText(
      'after',
      examples({
        'lin fit data.csv': 'the last column to all others',
        'lin fit houses.csv -y price -x area,age': 'columns by name',
        'lin fit points.txt --degree 3 --json': 'a cubic, for a script',
      }),
    )
    .action(async (path, options, command) => {
      const { output, json, predictors, degree, intercept, knownErrors, precision, level, predict } = options;
      if (path === STANDARD && predict === STANDARD)
        command.error('error: only one of the tables can be standard input');
      const isPrinted = output === STANDARD && !json;
      const write =
        output === undefined || (json && output === STANDARD)
          ? undefined
          : await openOutput(output, predict === undefined ? [path] : [path, predict], terminal);
      const columns = renamed((await readColumns(path, options, terminal)).columns);
      const find = (given: string | undefined, flag: string) =>
        given === undefined ? undefined : findColumn(given, flag, columns);
      const settings = {
        response: find(options.response, '--response'),
        predictors: predictors === undefined ? undefined : findColumns(predictors, '--predictors', columns),
        weights: find(options.weights, '--weights'),
        degree,
        intercept,
        knownErrors,
        precision,
        optionName: flagOf,
      };
      await chooseBackend(options, terminal);
      const fit = await terminal.during('Fitting', () => fitOf(columns, settings));
      const dtype = typeof fit.terms[0].coefficient === 'number' ? 'float64' : 'complex128';
      const predictAt = async (file: string) => {
        // The lines and columns to skip are those of the data.
        const table = await readColumns(
          file,
          { ...options, skipRows: undefined, labelColumns: undefined },
          terminal,
        );
        return concerning(nameOf(file), () => fit.predict({ columns: renamed(table.columns) }));
      };
      const predictions = predict === undefined ? undefined : await predictAt(predict);

      const fields = fieldsOf(fit, level);
      await write?.(vector(fields.x, { dtype }));
      const shape = [columns[0].values.length - fit.omitted, fit.terms.length];
      if (json) terminal.print(formatJSON({ shape, dtype, ...fields, predictions }));
      else (isPrinted ? terminal.printAside : terminal.print)(formatFit(fit, level, predictions));
      for (const message of fit.notes) note(terminal, printable(message));
      for (const message of fit.warnings) warn(terminal, printable(message));
    });
