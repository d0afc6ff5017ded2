import { validateDocument } from '../../network/validate';
import type { Content } from '../content';

export function read(json: unknown): Content {
  return { kind: 'document', document: validateDocument(json) };
}
