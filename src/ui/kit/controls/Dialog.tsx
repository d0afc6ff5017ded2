import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { Boundary } from './Boundary';
import { Button } from './Button';

interface DialogProps {
  title: string;
  onClose(): void;
  wide?: boolean;
  /** The buttons along the bottom. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A dialog that is open for as long as it is mounted. */
export function Dialog({ title, onClose, wide, actions, children }: DialogProps): ReactElement {
  const [opener] = useState(document.activeElement as HTMLElement | null);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="dialog-overlay" />
        <Primitive.Content
          className={wide ? 'floating dialog wide' : 'floating dialog'}
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener?.focus()}
        >
          <Primitive.Title>{title}</Primitive.Title>
          <div className="dialog-body stack">
            <Boundary>{children}</Boundary>
          </div>
          {actions && <div className="dialog-actions row">{actions}</div>}
          <Primitive.Close asChild>
            <Button
              variant="quiet"
              className="icon-only dialog-close"
              icon={X}
              aria-label="Close"
            />
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
