// The actions that make groups. Each is one undo step, and shows the groups that it has made.
import { freeAttributeName, replaceAttribute } from '../network/attributes';
import { COMMUNITY } from '../network/communities';
import { attributeOf, type NetworkDocument } from '../network/document';
import { attributeNames } from '../network/groups';
import { nameGroupings, type NameGrouping } from '../network/name-groups';
import type { Communities } from '../worker/communities.worker';
import { supervise } from '../worker/supervisor';
import { currentDocument, editDocument } from './document';
import { dismiss, notify, type Notice } from './notices';
import { createPaced } from './paced-store';
import { setView } from './view';

export const useGrouping = createPaced(() => ({ isDialogOpen: false, isDetecting: false }));

/** Opens the dialog "Names and groups". */
export function openGroups(): void {
  useGrouping.setState({ isDialogOpen: true });
}

export function closeGroups(): void {
  useGrouping.setState({ isDialogOpen: false });
}

type Values = readonly (string | number | undefined)[];

/** The attribute that has exactly these values, if there is one. */
export function attributeHolding(document: NetworkDocument, values: Values): string | undefined {
  return attributeNames(document).find((name) =>
    document.nodes.every((node, k) => attributeOf(node, name) === values[k]),
  );
}

/** The notice that offers the groups in the names. It is of no use once there are groups. */
let offer: Notice | undefined;

/** An attribute that the user has already is never overwritten. */
function groupByValues(wantedName: string, values: Values): void {
  const existing = attributeHolding(currentDocument(), values);
  const name = existing ?? freeAttributeName(currentDocument(), wantedName);
  if (existing === undefined) editDocument((document) => replaceAttribute(document, name, values));
  setView({ groupBy: name });
  if (offer) dismiss(offer);
}

export function groupByNames({ attribute, values }: NameGrouping): void {
  groupByValues(attribute, values);
}

const worker = supervise<Communities>(
  () => new Worker(new URL('../worker/communities.worker.ts', import.meta.url), { type: 'module' }),
);

/** Detects communities in the background, stores them as an attribute, and groups by it. */
export function groupByCommunities(): void {
  if (useGrouping.getState().isDetecting) return;
  const asked = currentDocument();
  const release = worker.retain();
  const end = (message?: string): void => {
    useGrouping.setState({ isDetecting: false });
    release();
    if (message) notify({ message });
  };
  useGrouping.setState({ isDetecting: true });
  worker.submit({
    async run(api) {
      const values = await api.detect(asked);
      const { nodes, edges } = currentDocument();
      const hasSameNodes =
        nodes.length === values.length && nodes.every(({ id }, k) => id === asked.nodes[k].id);
      if (edges !== asked.edges || !hasSameNodes) {
        return end(
          'The network changed while its communities were being detected. Detect them again.',
        );
      }
      if (!values.some(Boolean)) return end('A network without edges has no communities.');
      groupByValues(COMMUNITY, values);
      end();
    },
    onFailure: (error) => end(`The communities could not be detected. ${error}`),
  });
}

/** Shows the groups of a node table that was just applied, or else offers those in its names. */
export function showGroupsOfTable(attribute: string | undefined): void {
  if (attribute !== undefined) return setView({ groupBy: attribute });
  const [offered] = nameGroupings(currentDocument());
  if (!offered || attributeHolding(currentDocument(), offered.values)) return;
  const run = (): void => {
    // The network may have been edited since.
    const grouping = nameGroupings(currentDocument()).find(
      (each) => each.attribute === offered.attribute,
    );
    if (grouping) groupByNames(grouping);
  };
  offer = {
    message: 'The nodes’ names fall into groups.',
    action: { label: `Group by ${offered.attribute}`, run },
  };
  notify(offer);
}
