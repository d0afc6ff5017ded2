import { parentPort, workerData } from 'node:worker_threads';
import { studyNetwork } from '../control/study/study-network';

parentPort!.on('message', (index: number) => {
  parentPort!.postMessage(studyNetwork(workerData, index));
});
