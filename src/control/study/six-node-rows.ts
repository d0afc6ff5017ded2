import { setText } from '../stem-bud/diagonals';
import { PRINTED_SIX_NODE, PRINTED_STRUCTURE, agreesWithPrinted } from './printed';
import type { SixNodeColumn } from './six-node';
import { STUDY_METRICS } from './study-network';

export interface SixNodeRow {
  readonly label: string;
  /** By junction. */
  readonly cells: {
    readonly text: string;
    readonly printed: string;
    readonly agrees: boolean;
    /** The edge that was changed, as "3 → 4". */
    readonly edge?: string;
  }[];
}

const METRIC_NAMES = { trace: 'Trace', logdet: 'Log-det' };
const SYMBOLS = { initial: 'f_I', central: 'f_EC', exhaustive: 'f_EX' };

/** The two tables as text, each computed cell beside the printed one. */
export function sixNodeRows(
  columns: SixNodeColumn[],
): Record<'structure' | 'values', SixNodeRow[]> {
  const exact = (label: string, key: keyof typeof PRINTED_STRUCTURE): SixNodeRow => ({
    label,
    cells: columns.map(({ [key]: value }, y) => {
      const text = Array.isArray(value) ? setText(value) : String(value ?? '∞');
      const printed = PRINTED_STRUCTURE[key][y];
      return { text, printed, agrees: text === printed };
    }),
  });
  const rounded = (value: number, printed: string, decimals = 3): SixNodeRow['cells'][number] => ({
    text: value.toFixed(decimals),
    printed,
    agrees: agreesWithPrinted(value, printed),
  });
  const weights = columns.map(({ weight }, y) => rounded(weight, PRINTED_SIX_NODE.weight[y], 4));
  const metrics = STUDY_METRICS.flatMap((metric) =>
    (['initial', 'central', 'exhaustive'] as const).map((key) => ({
      label: `${METRIC_NAMES[metric]} ${SYMBOLS[key]}`,
      cells: columns.map((column, y) => {
        const [found, printed] = [column[metric][key], PRINTED_SIX_NODE[metric][key][y]];
        if (typeof found === 'number') return rounded(found, printed);
        return { ...rounded(found.value, printed), edge: `${found.source} → ${found.target}` };
      }),
    })),
  );
  return {
    structure: [
      exact('Bud length L_b', 'budLength'),
      exact('k_sub', 'kSub'),
      exact('Sub-diagonals N_sub', 'sub'),
      exact('k_sup', 'kSup'),
      exact('Super-diagonals N_sup', 'sup'),
    ],
    values: [{ label: 'Added weight w', cells: weights }, ...metrics],
  };
}
