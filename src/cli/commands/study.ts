import { appendFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { studyResult } from '../../api/commands/study';
import {
  checkedSettings,
  DEFAULT_SETTINGS,
  networkLines,
  NETWORKS_HEADER,
  timeLeft,
  type NetworkResult,
  type StudySettings,
} from '../../api/paper';
import { InputError } from '../../network/input-error';
import { numberArgument, wholeArgument } from '../arguments';
import { note, printResult, progressLine } from '../output';
import { studyInProcesses } from '../study-processes';
import { studyReport } from '../study-report';

interface Flags extends Partial<StudySettings> {
  workers?: number;
  csv?: string;
  json?: boolean;
}

const listArgument = (text: string): number[] =>
  text.split(',').map(numberArgument('numbers, with commas between'));

export default function addStudy(program: Command): void {
  const { networks, seed, nodes, density, radius, weights } = DEFAULT_SETTINGS;
  const command = program
    .command('study')
    .description('repeat the paper’s two experiments, and compare with its printed values')
    .option('--networks <N>', `how many random networks (default: ${networks})`, numberArgument())
    .option('--seed <S>', `the seed (default: ${seed})`, numberArgument())
    .option('--nodes <n>', `nodes, and steps of the horizon (default: ${nodes})`, numberArgument())
    .option('--inputs <m>', 'inputs (default: 30 % of the nodes)', numberArgument())
    .option('--density <p>', `the probability of an edge (default: ${density})`, numberArgument())
    .option('--radius <low,high>', `the spectral radius (default: ${radius})`, listArgument)
    .option('--weights <a,b,…>', `the added weights (default: ${weights})`, listArgument)
    .option('--workers <count>', 'processes (default: one for each core)', wholeArgument(1, 256))
    .option('--csv <file>', 'write each network’s results to a file as they come')
    .option('--json', 'print one JSON value');
  command.action(async (flags: Flags) => {
    const settings = settingsFrom(flags, command);
    printResult(studyResult(settings, await run(settings, flags)), flags.json, studyReport);
  });
}

/** A setting out of range is wrong usage. */
function settingsFrom(flags: Flags, command: Command): StudySettings {
  try {
    return checkedSettings(flags);
  } catch (error) {
    return command.error(`error: ${(error as Error).message}`);
  }
}

/** Ctrl-C ends the study early, and keeps what is done. */
async function run(settings: StudySettings, { workers, csv }: Flags): Promise<NetworkResult[]> {
  const results: NetworkResult[] = [];
  const [progress, start, stop] = [progressLine(), performance.now(), new AbortController()];
  const interrupt = (): void => stop.abort();
  if (csv !== undefined) write(writeFileSync, csv, NETWORKS_HEADER);
  process.once('SIGINT', interrupt);
  await studyInProcesses(settings, workers ?? availableParallelism(), stop.signal, (result) => {
    const done = results.push(result);
    if (csv !== undefined) write(appendFileSync, csv, networkLines(settings, result));
    const left = timeLeft(done, settings.networks, (performance.now() - start) / 1000);
    progress(`Random networks, ${left}:`, done / settings.networks);
  });
  process.off('SIGINT', interrupt);
  if (results.length < settings.networks)
    note(`Stopped after ${results.length} of ${settings.networks} networks.`);
  return results;
}

function write(how: (path: string, text: string) => void, path: string, text: string): void {
  try {
    how(path, text);
  } catch (error) {
    throw new InputError(`Cannot write the CSV file: ${(error as Error).message}`);
  }
}
