import { NONE } from '../ordering/graph.ts';

/**
 * The place of each node of a forest in a postorder, in which every subtree is a run that ends with its root.
 * A parent must have a larger number than its children. Siblings keep their order.
 */
export function postorder(parents: Int32Array): Int32Array {
  const n = parents.length;
  const sizes = new Int32Array(n).fill(1);
  for (let k = 0; k < n; k++) if (parents[k] !== NONE) sizes[parents[k]] += sizes[k];
  // Each subtree takes its run from the end of what its parent has left.
  const places = new Int32Array(n);
  const ends = new Int32Array(n);
  for (let k = n - 1, rootsEnd = n; k >= 0; k--) {
    const parent = parents[k];
    places[k] = ends[k] = (parent === NONE ? rootsEnd : ends[parent]) - 1;
    if (parent === NONE) rootsEnd -= sizes[k];
    else ends[parent] -= sizes[k];
  }
  return places;
}

/** The parents of the same forest when each node k has the number places[k]. */
export function renumbered(parents: Int32Array, places: Int32Array): Int32Array {
  const result = new Int32Array(parents.length);
  for (let k = 0; k < parents.length; k++)
    result[places[k]] = parents[k] === NONE ? NONE : places[parents[k]];
  return result;
}
