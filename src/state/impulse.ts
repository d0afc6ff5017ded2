import { useDocument } from './document';
import { createPaced } from './paced-store';
import { setView } from './view';

/** A request to play the impulse response in Explore: from a node, or else from the inputs. */
export interface ImpulseRequest {
  node?: string;
}

export const useImpulse = createPaced<{ request?: ImpulseRequest }>(() => ({}));

export function playImpulse(node?: string): void {
  setView({ page: 'explore' });
  useImpulse.setState({ request: { node } });
}

export function closeImpulse(): void {
  useImpulse.setState({ request: undefined });
}

useDocument.subscribe(({ slot }, before) => slot !== before.slot && closeImpulse());
