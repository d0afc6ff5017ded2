import type { Arithmetic } from '../../../linalg/arithmetic/arithmetic';
import type { Traits } from '../traits';
import type { Form } from './form';

/** How one run computes. */
export interface Setting {
  readonly arithmetic: Arithmetic;
  /** Whether the arithmetic magnifies its errors on purpose. */
  readonly isNoisy: boolean;
  readonly form: Form;
  readonly traits: Traits;
  readonly report?: (task: string, fraction?: number) => void;
}
