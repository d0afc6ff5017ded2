import { expose } from 'comlink';
import { findFault, pose } from './tutor';

const tutor = { pose, findFault };

export type Tutor = typeof tutor;

expose(tutor);
