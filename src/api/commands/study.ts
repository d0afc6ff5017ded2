import { readObject } from '../../network/fields';
import type { OnProgress } from '../../control/outcome';
import { checkedSettings, type StudySettings } from '../../control/study/settings';
import { sixNodeTables, type SixNodeColumn } from '../../control/study/six-node';
import { studyNetwork, type NetworkResult } from '../../control/study/study-network';
import { studyTables, type StudyTables } from '../../control/study/tables';

/** Whatever is left out is as in the paper, but for the number of networks. */
export interface StudyOptions extends Partial<StudySettings> {
  onProgress?: OnProgress;
}

export interface StudyResult extends StudyTables {
  /** The first experiment, by junction. */
  sixNode: SixNodeColumn[];
}

/** Both of the paper's experiments, on the calling thread. */
export async function study(options: StudyOptions = {}): Promise<StudyResult> {
  const settings = checkedSettings(readObject(options, 'The options'));
  const results = Array.from({ length: settings.networks }, (_, index) => {
    options.onProgress?.('Random networks', index / settings.networks);
    return studyNetwork(settings, index);
  });
  return studyResult(settings, results);
}

/** The tables for the random networks that are done, and for the six-node networks. */
export function studyResult(settings: StudySettings, results: NetworkResult[]): StudyResult {
  return { ...studyTables(settings, results), sixNode: sixNodeTables() };
}
