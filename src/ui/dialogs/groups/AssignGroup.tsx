import { useMemo, useState, type FormEvent, type ReactElement } from 'react';
import { setAttribute, valueOfText } from '../../../network/attributes';
import { labelOf, type NetworkDocument } from '../../../network/document';
import { attributeNames } from '../../../network/groups';
import { InputError } from '../../../network/input-error';
import { selectNodes } from '../../../network/node-selection';
import { editDocument, useDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { setView, useView } from '../../../state/view';
import { Button } from '../../kit/controls/Button';
import { countOf, listOf } from '../../kit/text/numbers';

const HELP = 'Type names or patterns such as L_*, with commas between, or select nodes first.';

/** The nodes that the text names, or the selected ones while it is empty. */
function matchOf(
  document: NetworkDocument,
  text: string,
  selected: readonly string[],
): { ids: readonly string[]; sentence: string } {
  try {
    const ids = text.trim() ? selectNodes(document, text) : selected;
    const chosen = new Set(ids);
    const names = listOf(document.nodes.filter(({ id }) => chosen.has(id)).map(labelOf));
    return { ids, sentence: ids.length > 0 ? `${countOf(ids.length, 'node')}: ${names}.` : HELP };
  } catch (error) {
    if (error instanceof InputError) return { ids: [], sentence: error.message };
    throw error;
  }
}

/** Puts nodes in a group of the attribute that is grouped by, or else of the attribute "group". */
export function AssignGroup(): ReactElement {
  const document = useDocument((state) => state.document);
  const selected = useSelection((selection) => selection.nodes);
  const groupBy = useView((view) => view.groupBy);
  const [text, setText] = useState('');
  const [group, setGroup] = useState('');
  const { ids, sentence } = useMemo(
    () => matchOf(document, text, selected),
    [document, text, selected],
  );
  const assign = (event: FormEvent): void => {
    event.preventDefault();
    const attribute = attributeNames(document).find((name) => name === groupBy) ?? 'group';
    editDocument((before) => setAttribute(before, attribute, ids, valueOfText(group.trim())));
    setView({ groupBy: attribute });
    setText('');
    setGroup('');
  };
  return (
    <form className="groups-section" onSubmit={assign}>
      <div className="group-assign">
        Put
        <span className="text-field">
          <input
            aria-label="Nodes to put in a group"
            placeholder={selected.length > 0 ? 'the selected nodes' : 'these nodes'}
            spellCheck={false}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </span>
        in
        <span className="text-field">
          <input
            aria-label="Name of the group"
            placeholder="this group"
            value={group}
            onChange={({ target }) => setGroup(target.value)}
          />
        </span>
        <Button type="submit" disabled={ids.length === 0 || !group.trim()}>
          Assign
        </Button>
      </div>
      <p className="small muted" role="status">
        {sentence}
      </p>
    </form>
  );
}
