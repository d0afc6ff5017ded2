import type { StudyResult } from '../api/commands/study';
import {
  isPapersFamily,
  PRINTED_MAX_WEIGHT,
  sixNodeRows,
  STUDY_METRICS,
  studyFigure,
  type SixNodeRow,
  type StudyRow,
} from '../api/paper';
import { boundFigure, table } from './output';

const beside = (ours: string, printed: string | null): string =>
  printed === null ? ours : `${ours} [${printed}]`;

export function studyReport(result: StudyResult): string[] {
  const { settings, completed, maxWeight, traceBounds, sixNode } = result;
  const { seed, nodes, inputs, density, radius, weights } = settings;
  const { structure, values } = sixNodeRows(sixNode);
  const sixNodeLine = ({ label, cells }: SixNodeRow): string[] => [
    label,
    ...cells.map(({ text, printed }) => beside(text, printed)),
  ];
  const randomLine = (row: StudyRow): string[] => [
    row.label,
    ...row.values.map((value, w) =>
      beside(value === null ? 'none' : studyFigure(row, value), row.printed[w]),
    ),
  ];
  const junctions = ['Junction', ...sixNode.map(({ junction }) => String(junction))];
  const limit = maxWeight === null ? 'none' : boundFigure('down', maxWeight, 3);
  return [
    'Six-node stem-buds. The figures in brackets are those printed in the paper.',
    ...table([junctions, ...[...structure, ...values].map(sixNodeLine)], 1),
    '',
    `Random networks: ${completed}, from seed ${seed}, of ${nodes} nodes and ${inputs} inputs, ` +
      `density ${density}, spectral radius ${radius.join(' to ')}.`,
    'f_XC = |f_EX − f_EC| and f_CI = |f_EC − f_I|.',
    ...STUDY_METRICS.flatMap((metric) => [
      '',
      ...table(
        [[`${metric}, at weight`, ...weights.map(String)], ...result[metric].map(randomLine)],
        1,
      ),
    ]),
    '',
    `Smallest w_max: ${beside(limit, isPapersFamily(settings) ? PRINTED_MAX_WEIGHT : null)}`,
    `The paper's bound on the trace is below the earlier one on ${traceBounds.paperTighter} ` +
      `of the ${traceBounds.comparable} networks where both hold.`,
  ];
}
