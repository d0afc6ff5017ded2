// The figures that Chanekar and Cortés print (arXiv 2107.09890), as text, to keep their digits.

const row = (figures: string): string[] => figures.split(' ');

/** By junction, 0 to 5. */
export const PRINTED_STRUCTURE = {
  budLength: row('∞ 6 5 4 3 2'),
  kSub: row('0 0 0 1 1 2'),
  sub: row('{1} {1} {1} {1,5} {1,4} {1,3,5}'),
  kSup: row('0 1 1 1 2 3'),
  sup: row('∅ {5} {4} {3} {2,5} {1,3,5}'),
};

/** By junction, 0 to 5. */
export const PRINTED_SIX_NODE = {
  weight: row('1.1 0.91 0.89 0.90 0.82 0.55'),
  trace: {
    initial: row('4.63 4.90 4.83 4.84 4.81 4.87'),
    central: row('11 11.7 11.4 13 9.8 7.9'),
    exhaustive: row('16 11.7 11.4 14.3 11.6 7.9'),
  },
  logdet: {
    initial: row('-2.7 -2.39 -2.44 -2.4 -2.39 -1.96'),
    central: row('2.5 3.2 2.9 3.2 3 1.2'),
    exhaustive: row('2.5 3.2 2.9 3.2 3 1.2'),
  },
};

export const PRINTED_MAX_WEIGHT = '3.82';

/** By the paper's weights, 0.5 to 3.5. */
export const PRINTED_RANDOM = {
  trace: {
    meanInitial: row('32 32 32 32 32 32 32'),
    worstShortfallPercent: row('0.06 0.32 0.92 2.16 4.80 10.4 23.8'),
    bestShortfallPercent: row('0 0 0 0 0 0 0'),
    meanShortfallPercent: row('0.00 0.04 0.18 0.61 1.63 3.91 9.17'),
    meanShortfall: row('0.00 0.01 0.06 0.20 0.51 1.25 2.93'),
    worstGainPercent: row('1.26 4.26 9.03 15.6 24.0 34.1 46.2'),
    bestGainPercent: row('1.90 5.97 12.6 22.5 37.5 61.5 108'),
    meanGainPercent: row('1.57 5.08 10.6 18.4 28.6 41.9 59.1'),
    meanGain: row('0.50 1.63 3.39 5.90 9.15 13.4 18.9'),
    meanEstimateErrorPercent: row('1.46 3.12 5.63 7.37 8.91 10.6 14.4'),
  },
  logdet: {
    meanInitial: row('553 553 553 553 553 553 553'),
    worstShortfallPercent: row('0.56 0.67 0.72 0.76 0.77 0.80 0.83'),
    bestShortfallPercent: row('0 0 0 0 0 0 0'),
    meanShortfallPercent: row('0.19 0.24 0.26 0.29 0.30 0.32 0.33'),
    meanShortfall: row('1.05 1.33 1.44 1.60 1.66 1.77 1.83'),
    worstGainPercent: row('1.16 1.63 1.95 2.20 2.43 2.62 2.79'),
    bestGainPercent: row('2.59 3.36 3.86 4.24 4.54 4.81 5.03'),
    meanGainPercent: row('1.88 2.63 3.12 3.50 3.81 4.08 4.32'),
    meanGain: row('10.4 14.5 17.3 19.4 21.0 22.6 23.9'),
    meanEstimateErrorPercent: row('1.04 1.36 2 1.81 1.49 1.13 0.94'),
  },
};

/** Whether a value is within one unit of the printed figure's last digit. */
export function agreesWithPrinted(value: number, printed: string): boolean {
  const decimals = printed.split('.')[1]?.length ?? 0;
  return Math.abs(value - Number(printed)) <= 10 ** -decimals;
}
