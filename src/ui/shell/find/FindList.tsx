import { Command } from 'cmdk';
import { ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useState, type ComponentProps, type ReactElement } from 'react';
import { namedGroups } from '../../../network/named-groups';
import { useDocument } from '../../../state/document';
import { searchCommands } from './commands';
import type { Found } from './found';
import { searchNetwork } from './network-results';

interface FindListProps {
  /** The props of the plain field that stands in for this list while it is downloaded. */
  field: Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'type'>;
  query: string;
  onQuery(query: string): void;
  /** Enter was pressed before this list had been downloaded. */
  isConfirmed: boolean;
  onChoose(found: Found): void;
}

/** cmdk supplies the keys and the roles. The matching is ours, so that only a few lines are rendered. */
export default function FindList(props: FindListProps): ReactElement {
  const { field, query, onQuery, isConfirmed, onChoose } = props;
  const document = useDocument((state) => state.document);
  const groups = useMemo(() => namedGroups(document), [document]);
  const typed = query.trim();
  const sections = useMemo(
    () =>
      [
        ...(typed ? searchNetwork(document, groups, typed) : []),
        { heading: 'Commands', items: searchCommands(typed) },
      ].filter(({ items }) => items.length > 0),
    [document, groups, typed],
  );
  // New text puts the highlight back on the first line.
  const [moved, setMoved] = useState({ typed, line: '0 0' });
  const first = sections[0]?.items[0];
  useEffect(() => {
    if (!isConfirmed || !first) return;
    const timer = setTimeout(onChoose, 0, first);
    return () => clearTimeout(timer);
  }, [isConfirmed, first, onChoose]);

  return (
    <Command
      label="Find"
      shouldFilter={false}
      vimBindings={false}
      loop
      value={moved.typed === typed ? moved.line : '0 0'}
      onValueChange={(line) => setMoved({ typed, line: line || '0 0' })}
    >
      <Command.Input {...field} value={query} onValueChange={onQuery} />
      <Command.List label="Matches" hidden={!first}>
        {sections.map(({ heading, items }, section) => (
          <Command.Group key={section} heading={heading}>
            {items.map((found, k) => {
              const Icon = found.icon ?? ChevronRight;
              return (
                <Command.Item
                  key={k}
                  className="menu-item"
                  value={`${section} ${k}`}
                  onSelect={() => onChoose(found)}
                >
                  <Icon aria-hidden />
                  <span className="spacer truncate" title={found.name}>
                    {found.name}
                  </span>{' '}
                  <span className="muted small truncate">{found.detail}</span>
                </Command.Item>
              );
            })}
          </Command.Group>
        ))}
      </Command.List>
      <p role="status" className="find-help muted small">
        {first
          ? 'For an edge, type the names of both ends, with a space or -> between them.'
          : `No node, edge, group or command matches “${typed}”.`}
      </p>
    </Command>
  );
}
