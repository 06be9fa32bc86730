export { readWav, type Sound } from './read.ts';
