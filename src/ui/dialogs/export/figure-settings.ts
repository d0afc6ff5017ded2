import { create } from 'zustand';
import { useDocument } from '../../../state/document';
import { COLUMN_WIDTHS, type SizeRequest } from './print-size';

/** Up to this many nodes, one column has room for every name and entry. */
const MOST_NODES_IN_A_COLUMN = 12;

export interface FigureSettings extends SizeRequest {
  printsCaption: boolean;
}

/** The choices outlast the dialog, so that the figures of one paper come out alike. */
const useChosen = create<Partial<FigureSettings>>(() => ({}));

export function changeFigureSettings(change: Partial<FigureSettings>): void {
  useChosen.setState(change);
}

export function useFigureSettings(): FigureSettings {
  const isSmall = useDocument(({ document }) => document.nodes.length <= MOST_NODES_IN_A_COLUMN);
  const width = COLUMN_WIDTHS.at(isSmall ? 0 : -1)!.value;
  return { width, typeSize: null, printsCaption: true, ...useChosen() };
}
