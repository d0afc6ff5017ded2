import type { Command } from 'commander';
import { check, type CheckResult } from '../../api/commands/check';
import { differsFromOne } from '../../api/trusted-digits';
import type { NetworkDocument } from '../../network/document';
import { someOf } from '../../network/find-node';
import { loadNetwork, networkCommand, type NetworkOptions } from '../network-options';
import { figure, printResult, table } from '../output';

export default function addCheck(program: Command): void {
  networkCommand(program, 'check', 'check whether a network is stable and controllable').action(
    async (file: string, options: NetworkOptions) => {
      const document = await loadNetwork(file, options);
      const result = await check(document);
      printResult(result, options.json, () => report(result, document));
    },
  );
}

function report(result: CheckResult, { nodes, outputs, symmetric }: NetworkDocument): string[] {
  const { spectralRadius, spectralAbscissa, stepsNeeded, digits } = result;
  const answer = (isSo: boolean): string => (isSo ? 'yes' : 'no');
  const list = (ids: string[]): string => (ids.length > 0 ? someOf(ids, 20) : '');
  // Just under 1 must not be rounded to the 1 that means unstable.
  const isNearlyOne =
    figure(spectralRadius) === figure(1) &&
    differsFromOne({ value: spectralRadius, digits: digits.spectralRadius });
  const rows = [
    ['stable', stabilityInWords(result)],
    [
      'spectral radius',
      isNearlyOne ? nearOne(spectralRadius) : figure(spectralRadius, digits.spectralRadius),
    ],
    [
      'greatest real part',
      spectralAbscissa === undefined ? '' : figure(spectralAbscissa, digits.spectralAbscissa),
    ],
    [outputs ? 'output controllable' : 'controllable', answer(result.controllable)],
    ['output rank', outputs ? `${result.outputRank} of ${outputs.length}` : ''],
    ['rank', `${result.rank} of ${nodes.length}`],
    ['shortest horizon that controls it', String(stepsNeeded ?? '')],
    ['unreachable nodes', list(result.unreachable)],
    ['nodes in uncontrollable directions', list(result.involved)],
    ['controllable with more inputs at', list(result.suggestedInputs)],
  ];
  const lines = table(rows.filter(([, text]) => text !== ''));
  if (result.suggestedEdges.length === 0) return lines;
  const edges = result.suggestedEdges.map(({ source, target, weight, rank }) => [
    `${source} ${symmetric ? '–' : '→'} ${target}`,
    String(weight),
    String(rank),
  ]);
  return [
    ...lines,
    '',
    `Edges that each raise the ${outputs ? 'output ' : ''}rank`,
    ...table([['edge', 'weight', 'rank'], ...edges], 1),
  ];
}

function stabilityInWords({ stable, marginal, warnings }: CheckResult): string {
  if (stable) return 'yes';
  if (marginal) return 'no (marginally stable)';
  return warnings.length > 0 ? 'not known' : 'no';
}

function nearOne(value: number): string {
  return `1 ${value < 1 ? '-' : '+'} ${figure(Math.abs(value - 1), 1)}`;
}
