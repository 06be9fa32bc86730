export { fft, fftn, ifft, ifftn, irfft, irfftn, rfft, rfftn } from './api/fourier.ts';
export {
  fftfreq,
  fftshift,
  ifftshift,
  nextFastLength,
  rfftfreq,
  type ShiftOptions,
} from './api/frequencies.ts';
export { createPlan, type Plan } from './api/plan.ts';
export { dct, dctn, dst, dstn, idct, idctn, idst, idstn, type TypeOption } from './api/trigonometric.ts';
export type { AxesOptions, AxisOptions, Destination, Norm, Signal } from './api/types.ts';
export { type ConvolutionOptions, convolve, correlate } from './convolution/convolve.ts';
export type { Split } from './driver/operand.ts';
export { createFilter, type Filter, type FilterOptions } from './filter/filter.ts';
export { magnitude, phase } from './signal/polar.ts';
export { type IstftOptions, istft, type StftOptions, stft } from './signal/stft.ts';
export { type PowerSpectrum, type WelchOptions, welch } from './signal/welch.ts';
export { createWindow, type WindowName, type WindowOptions } from './signal/windows.ts';
