/**
 * The factors that fronts leave. Panel s holds the columns of L from step firstSteps[s] on, packed one after another,
 * and its rows are the steps from indices[indexStarts[s]] on. For LU, a panel of Uᵀ with indices of its own follows it.
 *
 *   steps       place in the panel
 *     4         0
 *     5         1  4
 *     8         2  5
 *     9         3  6
 */

/** Each list has one entry for each panel, and then the total. */
export interface Panels {
  readonly firstSteps: Int32Array;
  readonly indexStarts: Int32Array;
  readonly valueStarts: Int32Array;
}

export const entriesInPanel = (width: number, height: number): number =>
  width * height - (width * (width - 1)) / 2;
