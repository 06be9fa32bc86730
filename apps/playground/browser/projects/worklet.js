import { createFilter } from '@lin/fft';

class Reverb extends AudioWorkletProcessor {
  constructor({ processorOptions }) {
    super();
    this.filter = createFilter(processorOptions.taps, { blockSize: 128 });
  }

  process([[input]], [[output]]) {
    this.filter.process(input ?? output, output);
    return true;
  }
}

registerProcessor('reverb', Reverb);
