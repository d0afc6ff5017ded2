import type { RankingOptions } from '../../../api/analysis';
import type { Matrix } from '../../../api/model';
import type { Edge } from '../../../network/document';
import type { Model } from '../../../state/model';
import type { NodeMark } from '../../kit/graph/scene';
import type { ColorScale } from '../../kit/theme/color-scale';

export interface EdgePaint {
  /** A score for every possible edge of `model`, with a row for each target. */
  scores: Matrix;
  model: Model;
  scale: ColorScale;
  quantity: string;
  /** Which end of the scores is best, if not the one that the view ranks first. */
  order?: RankingOptions['order'];
}

/** What a view lays over the network. Memoise it. */
export interface Overlay {
  /** Proposed changes; `weight` is what is added. */
  changes?: readonly Edge[];
  /** Paints the nodes, in the document's order, in place of the edges. */
  nodePaint?: {
    values: ArrayLike<number>;
    scale: ColorScale;
    quantity: string;
    /** Ids of the nodes that must be named, even in a large graph. */
    leading?: readonly string[];
  };
  /** Paints the edges by something other than the score being shown. */
  edgePaint?: EdgePaint;
  marks?: ReadonlyMap<string, NodeMark>;
}
