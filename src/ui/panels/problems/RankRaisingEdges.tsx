import { useMemo, type ReactElement } from 'react';
import { outputCount } from '../../../api/model';
import type { Edge } from '../../../network/document';
import { setWeight } from '../../../network/edits';
import { editDocument } from '../../../state/document';
import { edgeEndsIn, edgeName, useLabels, useModel, weightIn } from '../../../state/model';
import { useOfferEdges } from '../../../state/offered-edges';
import { useResult } from '../../../state/results';
import { Button, Hint } from '../../kit/controls/Button';
import { Popover, PopoverClose } from '../../kit/controls/Popover';
import { formatPlain } from '../../kit/text/numbers';

interface Offer {
  readonly edge: Edge;
  readonly isAbsent: boolean;
  readonly action: string;
  readonly effect: string;
}

/** The edges that raise the rank of the network as it is now, and not of one that is being tried. */
function useOffers(): { offers: Offer[]; isComplete: boolean } {
  const model = useModel();
  const labels = useLabels(model);
  const result = useResult('rankRaisingEdges');
  const found = result?.model === model ? result.value : undefined;
  return useMemo(() => {
    const full = outputCount(model.system);
    const offers = found?.edges.map(({ weight, rank, ...ends }): Offer => {
      const isAbsent = weightIn(model, ends) === 0;
      const name = edgeName(labels, ends, model.system.symmetric);
      return {
        edge: { ...edgeEndsIn(model, ends), weight },
        isAbsent,
        action: `${isAbsent ? 'Add' : 'Strengthen'} ${name}`,
        effect: `Weight ${formatPlain(weight)} gives ${rank === full ? 'full rank' : `rank ${rank} of ${full}`}.`,
      };
    });
    return { offers: offers ?? [], isComplete: found?.isComplete ?? true };
  }, [found, labels, model]);
}

function accept({ edge }: Offer): void {
  editDocument((document) => setWeight(document, edge, edge.weight));
}

/** Has the graph draw the absent ones as ghosts. */
export function RankRaisingGhosts(): null {
  const { offers } = useOffers();
  useOfferEdges(
    useMemo(() => offers.filter(({ isAbsent }) => isAbsent).map(({ edge }) => edge), [offers]),
  );
  return null;
}

/** A button for the edge that raises the exact rank most, and a list of the others. */
export function RankRaisingEdges(): ReactElement | null {
  const { offers, isComplete } = useOffers();
  const [best] = offers;
  if (!best) return null;
  return (
    <span className="rank-raising">
      <Hint text={best.effect}>
        <Button onClick={() => accept(best)}>
          <span className="truncate">{best.action}</span>
        </Button>
      </Hint>
      {offers.length > 1 && (
        <Popover label="Edges that raise the rank" trigger={<Button>Other edges…</Button>}>
          <p>
            Each of these edges alone raises the exact rank.
            {!isComplete && ' The network is too large to try every edge, so another may do more.'}
          </p>
          <ul className="rank-raising-list">
            {offers.map((offer, k) => (
              <li key={k}>
                <PopoverClose asChild>
                  <Button onClick={() => accept(offer)}>
                    <span className="truncate">{offer.action}</span>
                  </Button>
                </PopoverClose>
                <span className="muted small">{offer.effect}</span>
              </li>
            ))}
          </ul>
        </Popover>
      )}
    </span>
  );
}
