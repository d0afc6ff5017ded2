import type { Edge, EdgeEnds } from '../../../network/document';
import type { NodeMark } from '../../kit/graph/scene';
import type { ColorScale } from '../../kit/theme/color-scale';

export interface EdgePaint {
  valueOf(edge: EdgeEnds): number | undefined;
  scale: ColorScale;
  quantity: string;
}

/** What a view lays over the network. Memoise it. */
export interface Overlay {
  /** Proposed changes; `weight` is what is added. */
  changes?: readonly Edge[];
  /** Paints the nodes, in the document's order, in place of the edges. */
  nodePaint?: { values: ArrayLike<number>; scale: ColorScale; quantity: string };
  /** Paints the edges by something other than their centrality. */
  edgePaint?: EdgePaint;
  marks?: ReadonlyMap<string, NodeMark>;
}
