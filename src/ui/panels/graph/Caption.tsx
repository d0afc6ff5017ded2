import { X } from 'lucide-react';
import { memo, type CSSProperties, type ReactElement } from 'react';
import { groupsOf } from '../../../network/groups';
import { currentDocument } from '../../../state/document';
import { leaveFocus } from '../../../state/focus';
import { select } from '../../../state/selection';
import { useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import type { Scene, SceneNode } from '../../kit/graph/scene';
import { countOf, formatTick, listOf } from '../../kit/text/numbers';
import { usePalette } from '../../kit/theme/use-theme';
import { groupColor, ringOf } from './appearance';
import './caption.css';

function selectGroup(group: number): void {
  const document = currentDocument();
  const { groupOfNode } = groupsOf(document, useView.getState().groupBy!);
  select({ nodes: document.nodes.filter((_, k) => groupOfNode[k] === group).map(({ id }) => id) });
}

function GroupKey({ names }: { names: readonly string[] }): ReactElement {
  const palette = usePalette();
  const more = names.length - palette.groups.length;
  return (
    <>
      {names.slice(0, palette.groups.length).map((name, group) => (
        <button key={name} title={`Select ${name}`} onClick={() => selectGroup(group)}>
          <b style={{ '--fill': groupColor(group, palette) } as CSSProperties} />
          <span className="truncate">{name}</span>
        </button>
      ))}
      {more > 0 && <span>Colours repeat for {countOf(more, 'more group')}.</span>}
    </>
  );
}

/** A small graph shows its inputs as boxes and explains its marks in a banner, so it needs less. */
function NodeKey({ scene }: { scene: Scene }): ReactElement {
  const entry = (
    kind: string,
    words: string,
    has: (node: SceneNode) => boolean,
  ): ReactElement | false =>
    (scene.isLarge || kind === 'output') &&
    scene.nodes.some(has) && (
      <span>
        <b className={kind} />
        {words}
      </span>
    );
  return (
    <>
      {entry('control', 'input', (node) => ringOf(node, scene) === 'control')}
      {entry('malicious', 'attacked', ({ role }) => role === 'malicious')}
      {entry('output', 'output', ({ output }) => output)}
      {entry('unreachable', 'unreachable', ({ mark }) => mark === 'unreachable')}
      {entry('involved', 'not controllable', ({ mark }) => mark === 'involved')}
    </>
  );
}

function ColorKey({ scale, quantity }: NonNullable<Scene['paint']>): ReactElement {
  const { diverging } = usePalette();
  const end = (sign: number): string => formatTick(sign * Number(scale.max.toPrecision(2)));
  const colors = diverging.slice(scale.positive ? diverging.length >> 1 : 0);
  return (
    <span className="graph-scale">
      {quantity}
      {scale.decades ? ' (log)' : ''}
      <span>{scale.positive ? '0' : end(-1)}</span>
      <i style={{ background: `linear-gradient(to right, ${colors})` }} />
      <span>{end(1)}</span>
    </span>
  );
}

/** The caption under the graph, which says what its colours mean and what it leaves out. */
export const Caption = memo(function Caption({ scene }: { scene: Scene }): ReactElement | null {
  const { paint, size, focus, groups } = scene;
  const remarks = [
    ...scene.remarks,
    ...(scene.inputsEverywhere ? ['Every node has an input.'] : []),
  ];
  // A node that is coloured by a value does not show its group.
  const showsGroups = scene.nodes.every(({ value }) => value === undefined);
  if (scene.nodes.length === 0) return null;
  return (
    <>
      {focus && (
        <div className="graph-focus" role="group" aria-label="Focus">
          <span>
            <strong>{listOf(focus.names, 3)}</strong>, with {countOf(focus.neighbours, 'neighbour')}
          </span>
          <Button variant="quiet" icon={X} onClick={leaveFocus}>
            Show the whole network
          </Button>
        </div>
      )}
      <div className="graph-caption">
        <span className={remarks.length > 0 ? 'graph-remarks' : undefined}>
          {remarks.length > 0 ? [`${size}.`, ...remarks].join(' ') : size}
        </span>
        <NodeKey scene={scene} />
        {showsGroups && <GroupKey names={groups} />}
        {paint && paint.scale.max > 0 && <ColorKey {...paint} />}
      </div>
    </>
  );
});
