import { Maximize2, Minimize2 } from 'lucide-react';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { Boundary } from '../../kit/controls/Boundary';
import { IconButton } from '../../kit/controls/Button';
import { isForThePage } from '../../kit/controls/page-keys';

interface FillableProps {
  /** The panel, as the button names it. */
  name: string;
  filled: boolean;
  onChange(filled: boolean): void;
  children: ReactNode;
}

/** A panel with a button that makes it fill the window. The button or Escape puts it back. */
export function Fillable({ name, filled, onChange, children }: FillableProps): ReactElement {
  useEffect(() => {
    if (!filled) return;
    const leave = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || !isForThePage(event)) return;
      // This runs before the page's own use of Escape, which would drop the selection.
      event.preventDefault();
      onChange(false);
    };
    addEventListener('keydown', leave, true);
    return () => removeEventListener('keydown', leave, true);
  }, [filled, onChange]);
  return (
    <div className="panel fillable" data-filled={filled}>
      <Boundary>{children}</Boundary>
      <div className="fill-button">
        <IconButton
          label={filled ? 'Show all panels' : `Fill the window with the ${name}`}
          icon={filled ? Minimize2 : Maximize2}
          onClick={() => onChange(!filled)}
        />
      </div>
    </div>
  );
}
