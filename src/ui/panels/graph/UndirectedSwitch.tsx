import { useMemo, type ReactElement } from 'react';
import type { NetworkDocument } from '../../../network/document';
import { countAsymmetries, makeDirected, makeUndirected } from '../../../network/symmetry';
import { editDocument, useDocument } from '../../../state/document';
import { MenuItem } from '../../kit/controls/Menu';
import { countOf } from '../../kit/text/numbers';
import './undirected-switch.css';

/** What pressing the switch would do to this network. */
function consequenceOf(document: NetworkDocument): string {
  if (document.symmetric) return 'Turned off, each edge becomes two, one each way.';
  const { oneWay, unequal } = countAsymmetries(document);
  return [
    'Every change goes both ways.',
    oneWay > 0 && `The same weight is added in reverse to ${countOf(oneWay, 'one-way edge')}.`,
    unequal > 0 && `The mean replaces the two weights of ${countOf(unequal, 'two-way pair')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A menu item that makes the network undirected, or directed again, as one undo step. */
export function UndirectedSwitch(): ReactElement {
  const document = useDocument((state) => state.document);
  const consequence = useMemo(() => consequenceOf(document), [document]);
  return (
    <MenuItem
      checked={document.symmetric ?? false}
      onSelect={() => editDocument(document.symmetric ? makeDirected : makeUndirected)}
    >
      <span className="undirected-switch">
        Undirected network <span className="small muted">{consequence}</span>
      </span>
    </MenuItem>
  );
}
