import { type BlockDiagonal, forEachBlock } from './format.ts';

/** The determinants of D's blocks. An exchange acts on both sides of A, so it changes no sign. */
export function determinantOfBlocks(
  factors: BlockDiagonal,
  multiplyBy: (re: number, im: number) => void,
): void {
  const { entries } = factors;
  const mirror = factors.symmetry === 'hermitian' ? -1 : 1;
  forEachBlock(factors.pivots.view(), (k, order) => {
    if (order === 1) {
      multiplyBy(...entries.get(k, k));
      return;
    }
    // The off-diagonal entries dominate, so a power of two near them keeps both products in range.
    const size = Math.max(...entries.get(k + 1, k).map(Math.abs));
    const scale = 2 ** Math.min(1023, Math.floor(Math.log2(size)));
    const scaled = (i: number, j: number) => entries.get(k + i, k + j).map((part) => part / scale);
    const [[aRe, aIm], [bRe, bIm], [dRe, dIm]] = [scaled(0, 0), scaled(1, 0), scaled(1, 1)];
    multiplyBy(
      aRe * dRe - aIm * dIm - (bRe * bRe - mirror * bIm * bIm),
      aRe * dIm + aIm * dRe - (1 + mirror) * bRe * bIm,
    );
    multiplyBy(scale, 0);
    multiplyBy(scale, 0);
  });
}
