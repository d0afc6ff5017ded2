import { useState, type ReactElement } from 'react';
import { Button } from '../../kit/controls/Button';
import { Dialog } from '../../kit/controls/Dialog';
import './import.css';
import { pastedFile } from './incoming';

const WORDS = {
  network: {
    title: 'Paste a network',
    help: 'Cells from a spreadsheet, an edge list, or a matrix or state-space model from MATLAB or NumPy. You can also paste straight onto the page.',
    example: 'source, target, weight\nV1, V2, 0.4\nV2, V4, 0.7\n\nor [0 0.4 0; 0 0 0.7; 0 0 0]',
  },
  inputs: {
    title: 'Inputs for this network',
    help: 'A list of nodes, which get an input each, or a matrix B with a row per node and a column per input.',
    example: 'V1, V4\n\nor [1 0; 0 0; 0 1]',
  },
};

interface PasteProps {
  as: keyof typeof WORDS;
  onFile(file: File): void;
  onPick(): void;
  onClose(): void;
}

export default function PasteDialog({ as, onFile, onPick, onClose }: PasteProps): ReactElement {
  const [text, setText] = useState('');
  const { title, help, example } = WORDS[as];
  const actions = (
    <>
      <Button onClick={onPick}>Choose a file…</Button>
      <span className="spacer" />
      <Button variant="primary" disabled={!text.trim()} onClick={() => onFile(pastedFile(text))}>
        Preview
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      <p className="muted">{help}</p>
      <textarea
        className="paste-area"
        aria-label="Text to read"
        placeholder={example}
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
    </Dialog>
  );
}
