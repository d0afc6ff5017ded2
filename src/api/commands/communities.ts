import { replaceAttribute } from '../../network/attributes';
import { COMMUNITY, communitiesOf } from '../../network/communities';
import type { NetworkDocument } from '../../network/document';
import { validateDocument } from '../../network/validate';

/** A copy of the network in which the attribute `community` numbers its Louvain communities. */
export async function detectCommunities(network: NetworkDocument): Promise<NetworkDocument> {
  const document = validateDocument(network);
  return replaceAttribute(document, COMMUNITY, await communitiesOf(document));
}
