import { answerWith } from '../../ui/errand.ts';
import { spectrumOf } from './values.ts';

answerWith(spectrumOf);
