import { resultOf, useResults } from '../../../state/results';
import { setView } from '../../../state/view';
import { quantileOfSizes } from '../../kit/theme/color-scale';
import { withoutDiagonal } from '../../panels/hooks/use-color-scale';
import { maxAbs } from '../../../api/model';

/** On a linear scale, an entry below this share of the largest looks like zero. */
const FAINT = 0.01;

/** Turns on log colours for a newly opened network if half of its ECM would look blank. */
export function fitColoursToNextResult(): void {
  const before = useResults.getState().subject?.model;
  const stop = useResults.subscribe((results) => {
    const result = resultOf(results, 'centrality');
    if (!result?.current || result.model === before) return;
    stop();
    if (!result.value.ok) return;
    // The colour scale leaves self-loops out.
    const ecm = withoutDiagonal(result.value.ecm);
    if (quantileOfSizes(ecm.data, 0.5) < FAINT * maxAbs(ecm)) setView({ logScale: true });
  });
}
