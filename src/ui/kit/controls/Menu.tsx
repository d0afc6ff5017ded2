import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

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

interface MenuItemProps {
  onSelect(): void;
  icon?: LucideIcon;
  /** Makes it an item that is on or off. */
  checked?: boolean;
  children: ReactNode;
}

export function MenuItem({ onSelect, icon: Icon, checked, children }: MenuItemProps): ReactElement {
  if (checked === undefined) {
    return (
      <DropdownMenu.Item className="menu-item" onSelect={onSelect}>
        {Icon && <Icon aria-hidden />}
        {children}
      </DropdownMenu.Item>
    );
  }
  return (
    <DropdownMenu.CheckboxItem className="menu-item" checked={checked} onSelect={onSelect}>
      <Check aria-hidden visibility={checked ? 'visible' : 'hidden'} />
      {children}
    </DropdownMenu.CheckboxItem>
  );
}

export function MenuHeading({ children }: { children: ReactNode }): ReactElement {
  return <DropdownMenu.Label className="menu-heading">{children}</DropdownMenu.Label>;
}

export function MenuRule(): ReactElement {
  return <DropdownMenu.Separator className="menu-rule" />;
}
