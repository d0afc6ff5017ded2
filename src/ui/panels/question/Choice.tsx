import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';

/** A phrase of the question bar's sentence that opens a popover. */
export function Choice({ children, ...rest }: ComponentProps<typeof Button>): ReactElement {
  return (
    <Button className="choice" {...rest}>
      <span className="truncate">{children}</span>
      <ChevronDown aria-hidden />
    </Button>
  );
}
