import { serve } from '../../../worker/serve';
import { findFault, pose } from './tutor';

const tutor = { pose, findFault };

export type Tutor = typeof tutor;

serve(tutor);
