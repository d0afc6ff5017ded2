import { Search } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { lazy, Suspense, useRef, useState, type FocusEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import './find.css';
import type { Found } from './found';

const FindList = lazy(() => import('./FindList'));

const FIELD = {
  className: 'find-field',
  placeholder: 'Find a node, an edge, a group or a command',
  autoFocus: true,
  autoCapitalize: 'off',
  // This is longer than any two names, and short enough that every way to split it can be tried at
  // once.
  maxLength: 200,
  onFocus({ target }: FocusEvent<HTMLInputElement>): void {
    target.setSelectionRange(target.value.length, target.value.length);
  },
};

/**
 * One search for nodes, edges, groups and commands. The list is downloaded on demand. Until it
 * arrives a plain field takes the keys, which would otherwise be lost, or act as shortcuts.
 */
export function FindDialog({ onClose }: { onClose(): void }): ReactElement {
  const [opener] = useState(document.activeElement as HTMLElement | null);
  const content = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [isConfirmed, setConfirmed] = useState(false);

  function type(text: string): void {
    setQuery(text);
    setConfirmed(false);
  }
  // Radix would give the focus back a moment later, and take it from whatever had opened meanwhile.
  function close(): void {
    flushSync(onClose);
    opener?.focus();
  }
  function choose({ run }: Found): void {
    close();
    run();
  }

  const plainField = (
    <input
      {...FIELD}
      aria-label="Find"
      value={query}
      onChange={({ target }) => type(target.value)}
      onKeyDown={({ key }) => key === 'Enter' && setConfirmed(true)}
    />
  );
  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="dialog-overlay find-overlay" />
        <Dialog.Content
          className="floating dialog find"
          aria-describedby={undefined}
          ref={content}
          // A popover that has just closed may take the focus back in the middle of a word.
          onFocusOutside={() => content.current?.querySelector('input')?.focus()}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Dialog.Title className="visually-hidden">Find</Dialog.Title>
          <Search aria-hidden />
          <Suspense fallback={plainField}>
            <FindList
              field={FIELD}
              query={query}
              onQuery={type}
              isConfirmed={isConfirmed}
              onChoose={choose}
            />
          </Suspense>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
