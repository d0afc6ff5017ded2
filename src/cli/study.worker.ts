import { studyNetwork, type NetworkResult, type StudySettings } from '../api/paper';
import { InputError } from '../network/input-error';

export interface StudyJob {
  settings: StudySettings;
  index: number;
}

export type StudyReply = { result: NetworkResult } | { failure: string; isInput: boolean };

function replyTo({ settings, index }: StudyJob): StudyReply {
  try {
    return { result: studyNetwork(settings, index) };
  } catch (error) {
    return { failure: (error as Error).message, isInput: error instanceof InputError };
  }
}

process.on('message', (job: StudyJob) => process.send!(replyTo(job)));
