import { useEffect, useRef, type ComponentProps, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';

/** It takes the focus when the file has first been read, so that Enter accepts the preview. */
export function ConfirmButton(props: ComponentProps<typeof Button>): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const hasHadFocus = useRef(false);
  const { disabled } = props;
  useEffect(() => {
    if (disabled || hasHadFocus.current) return;
    hasHadFocus.current = true;
    button.current!.focus();
  }, [disabled]);
  return <Button ref={button} variant="primary" {...props} />;
}
