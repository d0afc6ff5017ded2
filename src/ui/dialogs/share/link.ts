import { packLink, unpackLink } from '../../../api/files';
import type { NetworkDocument } from '../../../network/document';
import { currentDocument } from '../../../state/document';
import { EMBED_PANELS, type Embed } from '../../../state/mode';
import { restoreSettings, settingsOf } from '../../../state/page-settings';
import { previewWeight, selectedEdgeOf, useSelection } from '../../../state/selection';
import { restoreView, useView } from '../../../state/view';
import type { Opening } from '../../../state/workspace';

/** The network on screen, with its view, settings and selected edge. Nothing if that is too long. */
export function packCurrent(): Promise<string | undefined> {
  const [view, selection] = [useView.getState(), useSelection.getState()];
  const edge = selectedEdgeOf(selection);
  return packLink({
    document: currentDocument(),
    view: { ...view, page: view.page === 'learn' ? 'explore' : view.page },
    selection: edge ? { ...edge, added: selection.added } : undefined,
    ...settingsOf(view.page),
  });
}

export function pageAddress(): string {
  return location.origin + location.pathname;
}

/** The data goes last, so that a truncated link fails to decode instead of losing a setting. */
export function linkTo(packed: string, embed?: Embed): string {
  const how = embed ? `embed=${embed.panels.join(',')}&${embed.locked ? 'locked&' : ''}` : '';
  return `${pageAddress()}#${how}network=${packed}`;
}

export function fragmentOfPage(): URLSearchParams {
  return new URLSearchParams(location.hash.slice(1));
}

/** A link that opens the embedded network or lesson in the full app. */
export function linkOutOfEmbed(): string {
  const fragment = fragmentOfPage();
  if (!fragment.has('lesson')) return linkTo(fragment.get('network') ?? '');
  fragment.delete('embed');
  return `${pageAddress()}#${fragment}`;
}

export function embedIn(fragment: URLSearchParams): Embed | null {
  const named = fragment.get('embed')?.split(',');
  if (!named) return null;
  const panels = EMBED_PANELS.filter((panel) => named.includes(panel));
  return { panels: panels.length > 0 ? panels : EMBED_PANELS, locked: fragment.has('locked') };
}

export async function showLink(
  fragment: URLSearchParams,
  open: (document: NetworkDocument, opening: Opening) => void,
): Promise<void> {
  const { document, view, selection, ...settings } = await unpackLink(
    fragment.get('network') ?? '',
  );
  const { source, target, added } = (selection ?? {}) as Record<string, unknown>;
  const hasEdge = typeof source === 'string' && typeof target === 'string';
  open(document, { view: restoreView(view), edge: hasEdge ? { source, target } : null });
  restoreSettings(settings);
  const isSelected = selectedEdgeOf(useSelection.getState()) !== null;
  if (isSelected && typeof added === 'number' && Number.isFinite(added)) previewWeight(added);
}
