import type { Command } from 'commander';
import { analyze } from '../../api/commands/analyze';
import type { Objective } from '../../api/model';
import { parseScore, SCORE_NAMES, type Score } from '../../api/scores';
import { analyzeReport } from '../analyze-report';
import { addObjectiveOptions, asArgument } from '../arguments';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { printResult, progressLine } from '../output';

type Options = NetworkOptions & Objective & { score?: Score; groupBy?: string; baseline?: string };

export default function addAnalyze(program: Command): void {
  const command = networkCommand(
    program,
    'analyze',
    'compute a metric and its edge centrality matrix',
  );
  addObjectiveOptions(command)
    .option(
      '--score <name>',
      `add an edge score: ${SCORE_NAMES.join(', ')}`,
      asArgument(parseScore),
    )
    .option('--group-by <attribute>', 'add the mean score from each group of nodes to each group')
    .option('--baseline <file>', 'compare with this network, which is read with the same flags');
  command.action(async (file: string, options: Options) => {
    const document = await loadNetwork(file, options);
    const { metric, epsilon, score, groupBy } = options;
    const result = await analyze(document, {
      ...{ metric, epsilon, score, groupBy },
      baseline:
        options.baseline === undefined ? undefined : await loadNetwork(options.baseline, options),
      onProgress: progressLine(),
    });
    printResult(result, options.json, () => analyzeReport(document, result));
  });
}
