import type { Lesson } from './lesson';
import { attacker } from './lessons/attacker';
import { cycles } from './lessons/cycles';
import { energy } from './lessons/energy';
import { firstOrder } from './lessons/first-order';
import { inputs } from './lessons/inputs';
import { metrics } from './lessons/metrics';
import { outputs } from './lessons/outputs';
import { reachability } from './lessons/reachability';
import { removal } from './lessons/removal';
import { slope } from './lessons/slope';
import { stemBuds } from './lessons/stem-buds';

/** In the order in which they build on each other. */
export const LESSONS: readonly Lesson[] = [
  reachability,
  energy,
  metrics,
  slope,
  inputs,
  outputs,
  stemBuds,
  cycles,
  firstOrder,
  removal,
  attacker,
];
