import { beforeEach, expect, it } from 'vitest';
import {
  moveNodes,
  removeParts,
  renameNode,
  setHorizon,
  setWeight,
  weightOf,
} from '../../../src/network/edits';
import { paperStemBud } from '../../../src/network/stem-bud';
import {
  currentDocument,
  editDocument,
  redo,
  undo,
  useDocument,
} from '../../../src/state/document';
import { useMode } from '../../../src/state/mode';
import { modelOf, previewModelOf } from '../../../src/state/model';
import {
  applyPreview,
  previewWeight,
  selectEdge,
  useSelection,
} from '../../../src/state/selection';
import { DEFAULT_VIEW, restoreView, setView, useView } from '../../../src/state/view';
import { leaveSandbox, openDocument, openInSandbox } from '../../../src/state/workspace';

const edge = { source: '3', target: '4' };
const weight = () => weightOf(currentDocument(), edge);

beforeEach(() => {
  useMode.setState({ embed: null });
  openDocument(paperStemBud(2));
});

it('previews without an undo step, and applies with one', () => {
  selectEdge(edge);
  previewWeight(0.5);
  expect(previewModelOf(currentDocument(), useSelection.getState()).system.A.data[3 * 6 + 2]).toBe(
    1.3,
  );
  expect(weight()).toBe(0.8);
  applyPreview();
  expect([weight(), useSelection.getState().added]).toEqual([1.3, 0]);
  undo();
  selectEdge({ source: '1', target: '2' });
  expect(weight()).toBe(0.8);
  redo();
  expect(weight()).toBe(1.3);
});

it('keeps the model through a move and a rename, and no further', () => {
  const model = modelOf(currentDocument());
  editDocument((document) =>
    renameNode(moveNodes(document, new Map([['1', { x: 9, y: 9 }]])), '2', 'V2'),
  );
  expect(modelOf(currentDocument())).toBe(model);
  editDocument((document) => setHorizon(document, 3));
  expect(modelOf(currentDocument())).not.toBe(model);
});

it('unselects what an edit removes', () => {
  selectEdge(edge);
  editDocument((document) => removeParts(document, { nodes: ['4'], edges: [], inputs: [] }));
  expect(useSelection.getState().edges).toEqual([]);
});

it('bounds the history', () => {
  for (let k = 1; k <= 500; k++) editDocument((document) => setWeight(document, edge, k));
  expect(useDocument.getState().past).toHaveLength(200);
});

it('gives back the network, its history and the view after a sandbox', () => {
  editDocument((document) => setWeight(document, edge, 2));
  setView({ metric: 'logdet' });
  openInSandbox(paperStemBud(0));
  undo();
  expect([currentDocument().edges.length, useView.getState().metric]).toEqual([5, 'trace']);
  leaveSandbox();
  expect([weight(), useView.getState().metric]).toEqual([2, 'logdet']);
  undo();
  expect(weight()).toBe(0.8);
});

it('lets only weights change when the structure is locked', () => {
  useMode.setState({ embed: { panels: ['graph'], locked: true } });
  expect(editDocument((document) => setWeight(document, edge, 2))).toBe(true);
  expect(editDocument((document) => setWeight(document, edge, 0))).toBe(false);
  expect(weight()).toBe(2);
});

it('keeps what makes sense of a stored view', () => {
  const stored = JSON.parse(
    '{"metric":"eigenvalue:2","matrix":"x","epsilon":-1,"inputs":[1],"__proto__":{"paint":false},"constructor":1}',
  );
  expect(restoreView(stored)).toEqual({ ...DEFAULT_VIEW, metric: 'eigenvalue:2' });
  expect(restoreView(null)).toEqual(DEFAULT_VIEW);
});
