import { fullLayout, type Layout, restricted, triangleOf } from '@lin/core/internal';
import { rectangle } from '../../calling/parameters.ts';
import type { Call } from '../../calling/routine.ts';
import { isUpper, n, uplo } from '../parameters.ts';
import type { Request, Storage, Stored } from './storage.ts';

function hold(
  { dtype, role, intent, name, rows = n, isRead }: Request,
  part: (whole: Layout, call: Call) => Layout,
): Stored {
  const parameters = rectangle(name ?? (role === 'copy' ? 'af' : 'a'), dtype, intent, [rows, n], { isRead });
  return {
    parameters,
    layout: (call) => part(fullLayout(call.array(parameters[0]), call.get(rows), call.get(n)), call),
  };
}

export const full: Storage = {
  options: () => [],
  widths: [],
  hold: (request) => hold(request, (whole) => whole),
};

/** One triangle of a full array. The other is neither read nor written. */
export const fullTriangle: Storage = {
  options: () => [uplo],
  widths: [],
  hold: (request) =>
    hold(request, (whole, call) => triangleOf(whole, isUpper(call) ? 'upper' : 'lower', 'none')),
};

/** For `poequ`, which reads only the diagonal and so has no `uplo`. */
export const fullDiagonal: Storage = {
  options: () => [],
  widths: [],
  hold: (request) => hold(request, (whole) => restricted(whole, 0, 0)),
};
