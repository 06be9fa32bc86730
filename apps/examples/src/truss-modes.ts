/** The lowest natural frequencies of a truss bridge, on its supports and hanging free. */
import { select, sparse } from '@lin/core';
import { eigsh } from '@lin/iterative';

// Steel bars, in metres, kilograms and newtons.
export const bridge = { bays: 100, bay: 1, depth: 1, area: 0.002, modulus: 210e9, density: 7850 };
const { bays, bay, depth, area, modulus, density } = bridge;

// Joint 2k is on the lower chord and joint 2k + 1 above it. Joint j moves by the unknowns 2j and 2j + 1.
const positionOf = (joint: number) => [Math.floor(joint / 2) * bay, (joint % 2) * depth];
const bars = [[0, 1]];
for (let k = 0; k < 2 * bays; k += 2) bars.push([k, k + 2], [k + 1, k + 3], [k + 2, k + 3], [k, k + 3]);

// Entries in one place are summed. Half of a bar's mass sits at each of its ends.
const [rows, columns, stiffnesses, masses]: number[][] = [[], [], [], []];
for (const [from, to] of bars) {
  const [dx, dy] = positionOf(to).map((at, axis) => at - positionOf(from)[axis]);
  const length = Math.hypot(dx, dy);
  const unknowns = [2 * from, 2 * from + 1, 2 * to, 2 * to + 1];
  const stretch = [-dx, -dy, dx, dy].map((part) => part / length);
  for (const [a, i] of unknowns.entries()) {
    for (const [b, j] of unknowns.entries()) {
      rows.push(i);
      columns.push(j);
      stiffnesses.push(((modulus * area) / length) * stretch[a] * stretch[b]);
      masses.push(i === j ? (density * area * length) / 2 : 0);
    }
  }
}
const n = 4 * (bays + 1);
const K = sparse({ shape: [n, n], rows, columns, values: stiffnesses });
const M = sparse({ shape: [n, n], rows, columns, values: masses });

const hertzOf = (value: number) => Math.sqrt(Math.abs(value)) / (2 * Math.PI);
const listed = (frequencies: number[]) => frequencies.map((hertz) => hertz.toFixed(2)).join('  ');

// A pin holds the left end, and a roller the right.
const held = [0, 1, 4 * bays + 1];
const free = [...Array(n).keys()].filter((unknown) => !held.includes(unknown));
const modes = eigsh(select(K, free, free), { B: select(M, free, free), count: 3, which: 'smallest' });
export const supported = modes.values.toArray().map(hertzOf);

// With no supports K is singular, and the first three modes are motions of the whole.
export const hanging = eigsh(K, { B: M, count: 5, which: 'smallest' }).values.toArray().map(hertzOf);

console.log(`On its supports  ${listed(supported)} Hz`);
console.log(`Hanging free     ${listed(hanging)} Hz`);
