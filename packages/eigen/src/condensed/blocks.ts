/** The thresholds of the symmetric eigenproblem and the singular value decomposition. */
export const SPECTRAL_BLOCKS = {
  /** Columns that a reduction finishes before it updates the rest of the matrix by a product. */
  panel: 32,
  /** A matrix of at most this many bytes stays in the cache, and is reduced without panels. */
  unblockedBytes: 2 ** 20,
  /** The largest order that divide and conquer leaves to implicit QR. At least 2. */
  leaf: 32,
  /** The same if no vectors are wanted. At least 2. */
  valuesLeaf: 200,
  /** Vectors of a merge that are formed and multiplied at a time. */
  strip: 256,
  /** Up to this share of the eigenvalues are found by bisection, and of the eigenvectors by inverse iteration. */
  bisectedShare: 1 / 5,
  /** A matrix with this many times more rows than columns is first reduced to a triangle. */
  tallRatio: 1.6,
};
