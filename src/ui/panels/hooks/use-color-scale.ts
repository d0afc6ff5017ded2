import type { Matrix } from '../../../api/model';
import { useView } from '../../../state/view';
import { colorScaleOf, type ColorScale } from '../../kit/theme/color-scale';

const scales = new WeakMap<Matrix, ColorScale[]>();

/** One scale for a matrix, shared by every picture of it. */
export function useColorScale(matrix: Matrix): ColorScale;
export function useColorScale(matrix: Matrix | undefined): ColorScale | undefined;
export function useColorScale(matrix: Matrix | undefined): ColorScale | undefined {
  const logScale = useView((view) => view.logScale);
  if (!matrix) return undefined;
  if (!scales.has(matrix)) scales.set(matrix, []);
  return (scales.get(matrix)![Number(logScale)] ??= colorScaleOf(matrix.data, logScale));
}
