import { ChevronDown } from 'lucide-react';
import { Fragment, useId, useMemo, useRef, useState, type ReactElement } from 'react';
import { labelOf, type NetworkDocument } from '../../../network/document';
import { namedGroups, type NamedGroup } from '../../../network/named-groups';
import { readNodeList, writeNodeList, type NodeList } from '../../../network/node-list';
import { useDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { Button } from '../../kit/controls/Button';
import { Menu, MenuHeading, MenuItem } from '../../kit/controls/Menu';
import { PopoverClose } from '../../kit/controls/Popover';
import { countOf, listOf } from '../../kit/text/numbers';

/** About two lines of short names. */
const NAMES_SHOWN = 12;

function complaintAbout(unmatched: NodeList['unmatched']): string {
  const isUnknown = ({ reason }: NodeList['unmatched'][number]): boolean =>
    reason.startsWith('No node has the id') || reason.startsWith('No node matches');
  const unknown = unmatched.filter(isUnknown).map(({ name }) => `“${name.slice(0, 40)}”`);
  return unknown.length > 0 ? `No node matches ${listOf(unknown)}.` : unmatched[0].reason;
}

/** The group as a test, such as `system=visual`, unless that would be read as something else. */
function textOf(document: NetworkDocument, { attribute, name, ids }: NamedGroup): string {
  const test = `${attribute}=${name}`;
  const read = readNodeList(document, test);
  const isFaithful = read.unmatched.length === 0 && String(read.ids) === String(ids);
  return isFaithful ? test : writeNodeList(document, ids);
}

function GroupMenu(props: { groups: NamedGroup[]; onPick(group: NamedGroup): void }): ReactElement {
  const trigger = (
    <Button>
      Group <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {props.groups.map((group, k) => (
        <Fragment key={k}>
          {group.attribute !== props.groups[k - 1]?.attribute && (
            <MenuHeading>{group.attribute}</MenuHeading>
          )}
          <MenuItem onSelect={() => props.onPick(group)}>
            <span className="spacer truncate">{group.name}</span>{' '}
            <span className="muted">{group.ids.length}</span>
          </MenuItem>
        </Fragment>
      ))}
    </Menu>
  );
}

interface NodeChooserProps {
  title: string;
  purpose: string;
  chosenIn(document: NetworkDocument): readonly string[];
  onChoose(ids: string[]): void;
}

/** A popover's form for a set of nodes. Nothing changes until it is confirmed. */
export function NodeChooser({
  title,
  purpose,
  chosenIn,
  onChoose,
}: NodeChooserProps): ReactElement {
  const document = useDocument((state) => state.document);
  const selected = useSelection(({ nodes }) => nodes);
  const [initial] = useState(() => {
    const ids = chosenIn(document);
    return ids.length === document.nodes.length ? 'all' : writeNodeList(document, ids);
  });
  const [draft, setDraft] = useState<string>();
  const text = draft ?? initial;
  const { ids, unmatched } = useMemo(() => readNodeList(document, text), [document, text]);
  const groups = useMemo(() => namedGroups(document), [document]);
  const labels = new Map(document.nodes.map((node) => [node.id, labelOf(node)]));
  const confirm = useRef<HTMLButtonElement>(null);
  const statusId = useId();
  const isFaulty = unmatched.length > 0;
  const names = ids.map((id) => labels.get(id)!);
  const example = labelOf(document.nodes[0]);

  /** The first pick replaces the list that the form opened with, and later picks add to it. */
  function pick(more: string): void {
    const kept = draft === 'all' ? '' : draft?.trim();
    setDraft(kept ? `${kept}\n${more}` : more);
  }

  return (
    <div className="node-chooser stack">
      <p>
        <strong>{title}.</strong> {purpose}
      </p>
      <div>
        <textarea
          aria-label={title}
          aria-invalid={isFaulty}
          aria-describedby={statusId}
          rows={3}
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => setDraft(target.value)}
          onFocus={({ target }) => draft === undefined && target.select()}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            confirm.current!.click();
          }}
        />
        <p className="muted small">
          Type or paste names, or a pattern such as {[...example].slice(0, 2).join('')}*.
        </p>
      </div>
      <p id={statusId} role="status" className="chooser-status" data-faulty={isFaulty}>
        {isFaulty && complaintAbout(unmatched)}
        {!isFaulty && ids.length === 0 && 'Name at least one node.'}
        {!isFaulty && ids.length > 0 && (
          <>
            <strong>
              {ids.length.toLocaleString('en')} of {countOf(document.nodes.length, 'node')}
            </strong>
            {ids.length < document.nodes.length && `: ${listOf(names, NAMES_SHOWN)}`}
          </>
        )}
      </p>
      <div className="row">
        <Button onClick={() => setDraft('all')}>All</Button>
        {selected.length > 0 && (
          <Button onClick={() => pick(writeNodeList(document, selected))}>Selection</Button>
        )}
        {groups.length > 0 && (
          <GroupMenu groups={groups} onPick={(group) => pick(textOf(document, group))} />
        )}
        <span className="spacer" />
        <PopoverClose asChild>
          <Button
            ref={confirm}
            variant="primary"
            disabled={isFaulty || ids.length === 0}
            onClick={() => onChoose(ids)}
          >
            Choose
          </Button>
        </PopoverClose>
      </div>
    </div>
  );
}
