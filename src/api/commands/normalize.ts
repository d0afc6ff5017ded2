import { normalize as scale, type Normalization } from '../../control/normalize';
import type { NetworkDocument } from '../../network/document';
import { readNumber, readObject } from '../../network/fields';
import { InputError } from '../../network/input-error';
import { validateDocument } from '../../network/validate';

export type { Normalization };

/**
 * A copy of the network with A scaled to the spectral radius `radius`, or to A / (offset + ρ). In
 * continuous time I is then subtracted. The controllability matrix keeps its rank.
 */
export function normalize(network: NetworkDocument, how: Normalization): NetworkDocument {
  const { radius, offset } = readObject(how, 'The options');
  if ((radius === undefined) === (offset === undefined)) {
    throw new InputError('Give either a radius or an offset.');
  }
  const document = validateDocument(network);
  if (offset !== undefined) return scale(document, { offset: readNumber(offset, 'The offset') });
  return scale(document, { radius: readNumber(radius, 'The spectral radius') });
}
