import type { Matrix } from '../../../api/model';
import { useView } from '../../../state/view';
import { colorScaleOf, type ColorScale } from '../../kit/theme/color-scale';

const scales = new WeakMap<Matrix, Map<string, ColorScale>>();

/** One scale for a matrix, shared by every picture of it. */
export function useColorScale(matrix: Matrix, withDiagonal?: boolean): ColorScale;
export function useColorScale(matrix?: Matrix, withDiagonal?: boolean): ColorScale | undefined;
export function useColorScale(matrix?: Matrix, withDiagonal = true): ColorScale | undefined {
  const logScale = useView((view) => view.logScale);
  if (!matrix) return undefined;
  if (!scales.has(matrix)) scales.set(matrix, new Map());
  const [known, key] = [scales.get(matrix)!, `${logScale} ${withDiagonal}`];
  if (!known.has(key))
    known.set(key, colorScaleOf((withDiagonal ? matrix : withoutDiagonal(matrix)).data, logScale));
  return known.get(key);
}

/** The scale of an edge score. Self-loops count only if the ranking includes them. */
export function useScoreScale(scores: Matrix): ColorScale;
export function useScoreScale(scores?: Matrix): ColorScale | undefined;
export function useScoreScale(scores?: Matrix): ColorScale | undefined {
  return useColorScale(
    scores,
    useView((view) => view.selfLoops),
  );
}

export function withoutDiagonal(matrix: Matrix): Matrix {
  const data = matrix.data.slice();
  for (let k = 0; k < data.length; k += matrix.cols + 1) data[k] = 0;
  return { ...matrix, data };
}
