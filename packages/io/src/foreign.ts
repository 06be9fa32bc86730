/** Files that are easily taken for ones that lin reads, and what to do with each. */
import { fromCodes } from './text/decode.ts';

const MAT_FILE =
  'a MATLAB .mat file. Save the matrix with writematrix or save -ascii, or convert it with scipy.io.loadmat';

/** How each begins, with one character per byte. */
const SIGNATURES = [
  ['\x1f\x8b', 'gzip data. Decompress it first'],
  ['\xfd7zXZ', 'xz data. Decompress it first'],
  ['\x28\xb5\x2f\xfd', 'Zstandard data. Decompress it first'],
  ['PK\x03\x04', 'a zip archive, such as .xlsx or .npz. Save the sheet as CSV, or the array as .npy'],
  ['\xd0\xcf\x11\xe0', 'an .xls workbook. Save the sheet as CSV'],
  ['\x93NUMPY', 'a NumPy file. Read it as .npy'],
  ['MATLAB 5.0 MAT-file', MAT_FILE],
  ['MATLAB 7.3 MAT-file', MAT_FILE],
  ['\x89HDF', 'an HDF5 file, such as .h5 or .mat. Save the array as text or .npy'],
  ['Octave-1-', "a .mat file in Octave's binary format. Save the matrix with save -text"],
];

/** The third and fourth lines: a type such as RUA with the sizes, then Fortran formats. */
const HARWELL_BOEING = /^(?:[^\n]*\n){2} *[RCIPQ][SUHZR][AE](?: +\d+){3,4}\s+\(/i;

/** Level 4 has no signature. Its five integers are a type code, two sizes, a flag and the length of a name. */
function isLevel4(start: string): boolean {
  const bytes = Uint8Array.from(start.slice(0, 20), (character) => character.charCodeAt(0));
  const view = new DataView(bytes.buffer);
  return (
    bytes.length === 20 &&
    [true, false].some((isLittleEndian) => {
      const [type, isComplex, length] = [0, 12, 16].map((at) => view.getUint32(at, isLittleEndian));
      return type < 5000 && isComplex < 2 && /^[a-z]\w*\0$/i.test(start.slice(20, 20 + length));
    })
  );
}

/** What the file is, as the end of a sentence, if it is of a kind that is known and is not read as text. */
export function describeForeign(contents: string | Uint8Array): string | undefined {
  const start = typeof contents === 'string' ? contents.slice(0, 512) : fromCodes(contents.subarray(0, 512));
  if (isLevel4(start)) return MAT_FILE;
  if (/^BZh\d1AY/.test(start)) return 'bzip2 data. Decompress it first';
  if (/^(?:RIFF|RIFX|RF64|BW64).{4}WAVE/s.test(start)) return 'a WAV sound file. Read it with readWav';
  if (HARWELL_BOEING.test(start))
    return 'a Harwell-Boeing or Rutherford-Boeing file. Get the matrix as Matrix Market, or convert it with scipy.io.hb_read';
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}
