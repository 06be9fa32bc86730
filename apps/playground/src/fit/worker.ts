import { answerWith } from '../ui/errand.ts';
import { study } from './study.ts';

answerWith(study);
