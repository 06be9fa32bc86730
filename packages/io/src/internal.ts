/** For the command line and the playground. Nothing here is covered by the compatibility promise. */
export {
  type Channel,
  channelsOfArray,
  declaredTimingOf,
  pickChannel,
  type Recording,
  readRecording,
} from './recording/read.ts';
export { isWav } from './wav/chunks.ts';
