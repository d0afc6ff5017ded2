import type { Edge, NetworkDocument } from '../../../network/document';
import type { Groups } from '../../../network/groups';
import type { Point } from '../../../network/positions';
import type { Selection } from '../../../state/selection';
import type { Drawable, EdgeChoice } from './choose-edges';
import type { EdgePaint, Overlay } from './overlay';
import type { ChangedEdges } from './use-changed-edges';

/** Up to this many inputs, outputs or selected nodes are each named and drawn prominently. */
export const FEW = 24;

/** All that a scene is made from. */
export interface SceneSources {
  document: NetworkDocument;
  drawable: Drawable;
  choice: EdgeChoice;
  selection: Selection;
  focus: readonly string[];
  overlay: Overlay;
  /** Absent edges that one click adds. */
  offered: readonly Edge[];
  changed?: ChangedEdges;
  /** In the document's order of nodes. */
  groups: Groups | null;
  /** Present if the edges are to be coloured. */
  edgePaint?: EdgePaint;
  /** Where the nodes that are being dragged are now. */
  dragged?: ReadonlyMap<string, Point>;
}
