// Cytoscape has no public way to ask what lies at a point, or to call off a tap, so this reaches into
// its renderer. As in rest.ts, compare `Renderer` with Cytoscape's source before raising its version.
import type { Core, SingularElementReturnValue } from 'cytoscape';
import type { Parts } from '../../../network/edits';
import type { Point } from '../../../network/positions';

interface Renderer {
  touchData: { singleTouchMoved: boolean };
  findNearestElement(
    x: number,
    y: number,
    interactiveOnly: boolean,
    isTouch: boolean,
  ): SingularElementReturnValue | undefined;
}

const rendererOf = (cy: Core): Renderer => (cy as unknown as { renderer(): Renderer }).renderer();

/** What a click at this point of the graph would hit. An input's arrow counts as the input. */
export function partAt(cy: Core, { x, y }: Point, isTouch: boolean): Partial<Parts> {
  const data = rendererOf(cy).findNearestElement(x, y, true, isTouch)?.data();
  if (data?.kind === 'node') return { nodes: [data.ref] };
  if (data?.kind === 'edge') return { edges: [{ source: data.from, target: data.to }] };
  return data ? { inputs: [data.kind === 'input' ? data.ref : data.from] } : {};
}

/** The finger that is down will not count as a tap when it lifts. */
export function cancelTap(cy: Core): void {
  rendererOf(cy).touchData.singleTouchMoved = true;
}
