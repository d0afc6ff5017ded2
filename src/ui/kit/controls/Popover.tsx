import { Popover as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Boundary } from './Boundary';

export const PopoverClose = Primitive.Close;

export function Popover({
  label,
  trigger,
  children,
  ...control
}: {
  label: string;
  trigger: ReactElement;
  children: ReactNode;
  /** Set this if something other than the trigger may open the popover. */
  open?: boolean;
  onOpenChange?(open: boolean): void;
}): ReactElement {
  return (
    <Primitive.Root {...control}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          className="floating popover stack"
          aria-label={label}
          sideOffset={6}
          collisionPadding={8}
        >
          <Boundary>{children}</Boundary>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
