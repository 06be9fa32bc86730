/** For the command line and the playground. Nothing here is covered by the compatibility promise. */
export { amplitudeSpectrum } from './spectrum/amplitudes.ts';
export { type Analysis, analyzeSignal, defaultFrameSize, hasNotableOffset } from './spectrum/analysis.ts';
export type { Peak } from './spectrum/peaks.ts';
