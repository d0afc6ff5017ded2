import type { NetworkDocument } from './document';
import { SPACING, circlePositions, linePositions } from './positions';
import { bothWays, fromSketch, type Arc } from './sketch';
import { paperStemBud, stemBud } from './stem-bud';
import { consensusRing, layeredBrain, powerGrid } from './synthetic';

export interface Example {
  readonly id: string;
  readonly name: string;
  /** What it shows. This becomes the network's caption. */
  readonly description: string;
  build(): NetworkDocument;
}

function example(
  id: string,
  name: string,
  description: string,
  build: () => NetworkDocument,
): Example {
  return { id, name, description, build: () => ({ ...build(), name, notes: description }) };
}

/** Node 1 on the left feeds 2 above and 3 below, which both feed 4. */
function diamond(arcs: Arc[]): NetworkDocument {
  const positions = circlePositions(4, SPACING);
  [positions[2], positions[3]] = [positions[3], positions[2]];
  return fromSketch({ name: '', positions, arcs, inputs: [1] });
}

// prettier-ignore
const TWINS: Arc[] = [[1, 2, 0.8], [1, 3, 0.8], [2, 4, 0.6], [3, 4, 0.6]];
// prettier-ignore
const INHIBITION: Arc[] = [[1, 2, 0.9], [2, 4, 0.9], [4, 3, 0.9], [3, 1, -0.8], [4, 2, -0.7]];

function diffusionLine(size: number): NetworkDocument {
  const steps = Array.from({ length: size - 1 }, (_, k): Arc => [k + 1, k + 2, 0.1]);
  const loops = Array.from({ length: size }, (_, k): Arc => [k + 1, k + 1, 0.7]);
  const arcs = [...bothWays(steps), ...loops];
  return fromSketch({ name: '', positions: linePositions(size), arcs, inputs: [1] });
}

function attackedRing(): NetworkDocument {
  const weights = [0.6, 0.7, 0.9, 0.9, 0.8];
  const ring = stemBud({ size: 6, junction: 1, weights, closingWeight: 0.7, inputs: [1, 4] });
  const [control, attack] = ring.inputs;
  return { ...ring, inputs: [control, { ...attack, role: 'malicious' }] };
}

export const EXAMPLES: readonly Example[] = [
  example(
    'stem-bud',
    'Six-node stem-bud',
    'This is the example in Chanekar and Cortés’s paper: a line that leads into a cycle.',
    () => paperStemBud(2),
  ),
  example(
    'line',
    'Fading line',
    'The impulse response shrinks at each time step, so the first edges have the highest centrality.',
    () => stemBud({ size: 5, junction: 0, weights: 0.7, closingWeight: 0, inputs: [1] }),
  ),
  example(
    'ring',
    'Ring near the limit',
    'The loop gain of this cycle is close to 1, so a little more weight makes it unstable.',
    () =>
      stemBud({
        size: 5,
        junction: 1,
        weights: 0.98,
        closingWeight: 0.98,
        inputs: [1],
        horizon: 'infinite',
      }),
  ),
  example(
    'twins',
    'Twin paths',
    'The input reaches every node, yet nodes 2 and 3 always move together, so the network is not controllable.',
    () => diamond(TWINS),
  ),
  example(
    'inhibition',
    'Inhibitory loop',
    'Negative edges keep this network stable, although the paper’s guarantee does not apply to it.',
    () => diamond(INHIBITION),
  ),
  example(
    'diffusion',
    'Diffusion from one end',
    'This line is controllable, but its Gramian is so ill conditioned that double precision gets it wrong.',
    () => diffusionLine(16),
  ),
  example(
    'attacker',
    'Ring under attack',
    'One input is malicious. The same edges serve both inputs, but not equally.',
    attackedRing,
  ),
  example(
    'power-grid',
    'Power grid (synthetic)',
    'Three generators steer nine buses, in continuous time.',
    powerGrid,
  ),
  example(
    'consensus',
    'Consensus ring (synthetic)',
    'Eight agents average their neighbours, and two leaders steer them.',
    consensusRing,
  ),
  example(
    'brain',
    'Layered brain (synthetic)',
    'Sensory inputs pass through four layers, with inhibitory feedback.',
    layeredBrain,
  ),
];
