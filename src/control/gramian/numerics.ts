import type { Arithmetic } from '../../linalg/arithmetic/arithmetic';
import type { OnProgress } from '../outcome';
import type { DataProfile } from './data-profile';
import type { Form } from './form';

/**
 * How a Lyapunov equation is to be solved. The methods of this folder are written once against
 * these operations, and so they run unchanged in doubles and in wide arithmetic.
 */
export interface Numerics {
  readonly arithmetic: Arithmetic;
  readonly form: Form;
  readonly profile: DataProfile;
  readonly report?: OnProgress;
}
