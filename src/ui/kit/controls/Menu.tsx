import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { Point } from '../../../network/positions';
import { keysHere } from './page-keys';

export function Menu({
  trigger,
  children,
}: {
  trigger: ReactElement;
  children: ReactNode;
}): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="floating menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuAtProps {
  label: string;
  /** A point within the positioned element that contains this. */
  at: Point;
  /** What gets the focus afterwards, unless the chosen item has put it elsewhere. */
  home: HTMLElement;
  onClose(): void;
  children: ReactNode;
}

/** A context menu, which is open for as long as it is rendered. */
export function MenuAt({ label, at, home, onClose, children }: MenuAtProps): ReactElement {
  return (
    <DropdownMenu.Root open modal={false} onOpenChange={onClose}>
      <DropdownMenu.Trigger asChild>
        <span aria-hidden style={{ position: 'absolute', left: at.x, top: at.y }} />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="floating menu"
          aria-label={label}
          aria-labelledby={undefined}
          // On a phone there may be no room on either side of the point.
          side={innerWidth < 600 ? 'bottom' : 'right'}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          // Windows sends this event when the key or button that opened the menu comes up.
          onContextMenu={(event) => event.preventDefault()}
          // The end of a long press moves the focus, and must not close the menu.
          onFocusOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => {
            event.preventDefault();
            if (document.activeElement === document.body) home.focus({ preventScroll: true });
          }}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  onSelect(): void;
  icon?: LucideIcon;
  /** Makes it an item that is on or off. */
  checked?: boolean;
  /** The keys that do the same. */
  keys?: string;
  children: ReactNode;
}

export function MenuItem({
  onSelect,
  icon: Icon,
  checked,
  keys,
  children,
}: MenuItemProps): ReactElement {
  if (checked === undefined) {
    return (
      <DropdownMenu.Item className="menu-item" onSelect={onSelect}>
        {Icon && <Icon aria-hidden />}
        {children}
        {keys && (
          <span className="menu-keys" aria-hidden>
            {keysHere(keys)}
          </span>
        )}
      </DropdownMenu.Item>
    );
  }
  return (
    <DropdownMenu.CheckboxItem className="menu-item" checked={checked} onSelect={onSelect}>
      {Icon ? (
        <Icon aria-hidden />
      ) : (
        <Check aria-hidden visibility={checked ? 'visible' : 'hidden'} />
      )}
      {children}
      {Icon && checked && <Check aria-hidden className="menu-check" />}
    </DropdownMenu.CheckboxItem>
  );
}

export function MenuHeading({ children }: { children: ReactNode }): ReactElement {
  return <DropdownMenu.Label className="menu-heading">{children}</DropdownMenu.Label>;
}

export function MenuRule(): ReactElement {
  return <DropdownMenu.Separator className="menu-rule" />;
}
