import { useRef, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';

export function NodeTablePicker({ onFile }: { onFile(file: File): void }): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => picker.current!.click()}>Add a node table…</Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => target.files?.[0] && onFile(target.files[0])}
      />
    </>
  );
}
