import { Option, type Command } from 'commander';
import { steer } from '../../api/commands/steer';
import type { CostOptions } from '../../api/commands/steer-arguments';
import type { NetworkDocument } from '../../network/document';
import { readTypedNumber } from '../../network/typed-number';
import { numberArgument, positiveArgument } from '../arguments';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { printResult, progressLine } from '../output';
import { readStateArgument, readStateWeightFile } from '../read-state';
import { groupsReport, transitionReport } from '../steer-report';

interface Options extends NetworkOptions {
  from?: string;
  to?: string;
  groupBy?: string;
  rho: number;
  /** A number, or a file's path. */
  stateWeight?: number | string;
  reference?: string;
}

const STATES = `
A state is a file with a number for each node, a selection of the nodes that are
at 1 (such as V1,V2 or system=visual), or "rest", where every node is at 0.`;

export default function addSteer(program: Command): void {
  const command = networkCommand(
    program,
    'steer',
    'find the input of least cost between two states',
  )
    .option('--from <state>', 'the state at the start')
    .option('--to <state>', 'the state to reach at the horizon')
    .addOption(
      new Option(
        '--group-by <attribute>',
        'in their place: steer between all pairs of groups',
      ).conflicts(['from', 'to']),
    )
    .option('--rho <R>', 'ρ, the weight of the energy in the cost', positiveArgument, 1)
    .option(
      '--state-weight <number|file>',
      'S, the weight of the state (default: 0)',
      weightArgument,
    )
    .option('--reference <state>', 'the state near which S keeps the network (default: rest)')
    .addHelpText('after', STATES);
  command.action(async (file: string, options: Options) => {
    const { from, to, groupBy, json } = options;
    if (groupBy === undefined && (from === undefined || to === undefined)) {
      command.error('error: give both --from and --to, or else --group-by');
    }
    const document = await loadNetwork(file, options);
    const shared = { ...(await costOptions(document, options)), onProgress: progressLine() };
    if (groupBy !== undefined) {
      return printResult(await steer(document, { ...shared, groupBy }), json, groupsReport);
    }
    const result = await steer(document, {
      ...shared,
      from: await readStateArgument(from!, document),
      to: await readStateArgument(to!, document),
    });
    printResult(result, json, () => transitionReport(document, result));
  });
}

function weightArgument(text: string): number | string {
  if (readTypedNumber(text) === undefined) return text;
  return numberArgument('a number from 0 up, or a file', (value) => value >= 0)(text);
}

async function costOptions(document: NetworkDocument, options: Options): Promise<CostOptions> {
  const { rho, stateWeight, reference } = options;
  return {
    rho,
    stateWeight:
      typeof stateWeight === 'string'
        ? await readStateWeightFile(stateWeight, document)
        : stateWeight,
    reference: reference === undefined ? undefined : await readStateArgument(reference, document),
  };
}
