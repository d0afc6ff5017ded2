import type { Core } from 'cytoscape';
import type { Element } from './elements';

/** Changes made in one go. More wait for the next frame, so a large network does not stall the page. */
const BATCH = 80;
/** Every batch redraws the whole graph, so a very large one has larger batches. */
const MOST_BATCHES = 5;

export interface Synchronizer {
  /** Brings Cytoscape to these elements, touching only those that differ. */
  show(elements: Element[]): void;
  /** True while the changes, and so the events that Cytoscape fires, are ours. */
  readonly busy: boolean;
  stop(): void;
}

export function createSynchronizer(cy: Core): Synchronizer {
  const looks = new Map<string, string>();
  let frame = 0;
  let busy = false;

  /** Returns whether the element had to change. */
  function update({ group, data, position, classes, selected }: Element): boolean {
    const look = `${JSON.stringify(data)} ${classes}`;
    const restyle = looks.get(data.id) !== look;
    let element = cy.getElementById(data.id);
    // Cytoscape keeps and changes the objects that it is given.
    if (element.empty()) {
      element = cy.add({
        group,
        data: { ...data },
        position: position && { ...position },
        classes,
        selectable: data.kind !== 'drive',
      });
    } else if (restyle) element.data({ ...data }).classes(classes);
    looks.set(data.id, look);

    const reselect = element.selected() !== selected;
    if (reselect) element[selected ? 'select' : 'unselect']();
    const moved =
      position !== undefined &&
      (element.position('x') !== position.x || element.position('y') !== position.y);
    if (moved && !element.grabbed()) element.position({ ...position });
    return restyle || reselect || moved;
  }

  function* steps(elements: Element[]): Generator<void> {
    const wanted = new Set(elements.map(({ data }) => data.id));
    const gone = cy.elements().filter((element) => !wanted.has(element.id()));
    gone.remove().forEach((element) => void looks.delete(element.id()));
    const batch = Math.max(BATCH, Math.ceil(elements.length / MOST_BATCHES));
    let changes = 0;
    for (const element of elements) {
      if (update(element) && ++changes % batch === 0) yield;
    }
  }

  return {
    show(elements) {
      cancelAnimationFrame(frame);
      const work = steps(elements);
      const advance = (): void => {
        busy = true;
        cy.batch(() => {
          if (!work.next().done) frame = requestAnimationFrame(advance);
        });
        busy = false;
      };
      advance();
    },
    get busy() {
      return busy;
    },
    stop: () => cancelAnimationFrame(frame),
  };
}
