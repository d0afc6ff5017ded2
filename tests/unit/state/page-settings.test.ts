import { expect, it, vi } from 'vitest';
import { DEFAULT_DESIGN, useDesign } from '../../../src/state/design';
import { restoreSettings, settingsOf } from '../../../src/state/page-settings';
import { useRandomStudy } from '../../../src/state/random-study';
import { DEFAULT_STEERING, useSteeringSettings } from '../../../src/state/steering';
import { DEFAULT_STUDY_VIEW, useStudyView } from '../../../src/state/study-view';

// Node 20 has no navigator.
vi.hoisted(() => vi.stubGlobal('navigator', { hardwareConcurrency: 2 }));

// As links hold them. Every later release must read these, so they never change.
const design = {
  tab: 'steering',
  edges: {
    minimize: true,
    edges: 5,
    budget: 0.3,
    maxRadius: 1.5,
    only: 'new',
    keepSigns: true,
    symmetric: true,
    selfLoops: true,
    cap: 0.1,
    locked: [{ source: 'a', target: 'b' }],
    attackerMetric: 'logdet',
    attackerWeight: 4,
  },
  chart: 'gain',
  measure: 'modal',
  sort: { column: 'node', falling: false },
  inputCount: 7,
  fromScratch: true,
  start: [['a', -1]],
  target: [['b', 2]],
  steeredBy: 'control',
  pair: ['b', 'a'],
  played: 0.5,
};
const study = {
  tab: 'random',
  searchWeight: -2,
  hatchUnstable: false,
  boundsWeight: 0.3,
  stemBud: { size: 3, junction: 1, weights: [1, 2], closingWeight: 3, inputs: [2], horizon: 6 },
  randomMetric: 'logdet',
  random: {
    networks: 3,
    seed: 9,
    nodes: 8,
    inputs: 2,
    density: 0.5,
    radius: [0.1, 0.2],
    weights: [1],
  },
};

it('reads back every setting of Design and Study', () => {
  restoreSettings({ design, study });
  expect(useSteeringSettings.getState().target).toEqual(new Map([['b', 2]]));
  expect(settingsOf('design')).toEqual({ design });
  expect(settingsOf('study')).toEqual({ study });
  expect(settingsOf('explore')).toEqual({});
});

it.each([2, [['a', 'b', 0.5]]])(
  'reads back a steering cost with the state weight %j',
  (stateWeight) => {
    const withCost = { ...design, rho: 3, stateWeight, reference: [['a', 4]], picture: 'ecm' };
    restoreSettings({ design: withCost });
    expect(useSteeringSettings.getState().reference).toEqual(new Map([['a', 4]]));
    expect(settingsOf('design')).toEqual({ design: withCost });
  },
);

it('gives its default to a setting that makes no sense', () => {
  restoreSettings({ design, study });
  restoreSettings({
    design: { tab: 'x', edges: { edges: 1e9, locked: [null] }, start: [1], sort: 3, played: 2 },
    study: { tab: 'random', stemBud: { ...study.stemBud, size: 4 }, random: { nodes: -1 } },
  });
  expect(useDesign.getState()).toEqual(DEFAULT_DESIGN);
  expect(useSteeringSettings.getState()).toEqual(DEFAULT_STEERING);
  expect(useStudyView.getState()).toEqual({ ...DEFAULT_STUDY_VIEW, tab: 'random' });
  expect(useRandomStudy.getState().draft).toEqual(study.random);
});
