import { Popover as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Boundary } from './Boundary';

export const PopoverClose = Primitive.Close;

export function Popover({
  label,
  trigger,
  children,
}: {
  label: string;
  trigger: ReactElement;
  children: ReactNode;
}): ReactElement {
  return (
    <Primitive.Root>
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
