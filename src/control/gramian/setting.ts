import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import type { Traits } from '../analysis/traits';
import type { Form } from './form';

/** How one run computes. */
export interface Setting {
  readonly arithmetic: Arithmetic;
  readonly form: Form;
  readonly traits: Traits;
  readonly report?: (task: string, fraction?: number) => void;
}
