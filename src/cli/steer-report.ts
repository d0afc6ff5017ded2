// What `steer` prints for a person.
import type { SteerGroupsResult, SteerResult } from '../api/commands/steer';
import { horizonOf, labelOf, timeOf, type NetworkDocument } from '../network/document';
import { scoreLines } from './analyze-report';
import { figure, table } from './output';

const LISTED_INPUTS = 10;

function inputLines(document: NetworkDocument, { inputEnergy, energy }: SteerResult): string[] {
  if (!inputEnergy || energy === 0) return [];
  const labels = new Map(document.nodes.map((node) => [node.id, labelOf(node)]));
  const rows = [...inputEnergy.keys()]
    .sort((a, b) => inputEnergy[b] - inputEnergy[a])
    .slice(0, LISTED_INPUTS)
    .map((input) => {
      const { id, drives } = document.inputs[input];
      return [
        id,
        drives.length === 1 ? labels.get(drives[0].node)! : `${drives.length} nodes`,
        `${((100 * inputEnergy[input]) / energy).toFixed(1)} %`,
      ];
    });
  return [
    '',
    'Inputs that spend the most energy',
    ...table([['input', 'at', 'share'], ...rows], 2),
  ];
}

export function transitionReport(document: NetworkDocument, result: SteerResult): string[] {
  const { energy, cost, digits, ecm } = result;
  const title = 'Edges whose weight lowers the cost most (the slope is twice the centrality)';
  const shown = { title, column: 'centrality', digits, order: 'lowest' } as const;
  return [
    ...table([
      ['time, horizon', `${timeOf(document)}, ${horizonOf(document)}`],
      ['energy', figure(energy, digits)],
      ['cost', figure(cost, digits)],
      ['trusted digits', String(digits)],
    ]),
    ...inputLines(document, result),
    ...(ecm ? scoreLines(document, { ...shown, rows: ecm }, []) : []),
  ];
}

export function groupsReport({ groups: { names, energy }, digits }: SteerGroupsResult): string[] {
  const rows = energy.map((row, to) => [
    names[to],
    ...row.map((entry) => (entry === null ? 'none' : figure(entry, digits))),
  ]);
  return [
    'Energy from each group’s state to each group’s',
    ...table([['to \\ from', ...names], ...rows], 1),
  ];
}
