// The Design and Paper pages' settings as a link holds them. Links outlive releases, so their field
// names must never change.
import { isMetric } from '../api/model';
import { MAX_CHANGED_EDGES } from '../api/design';
import type { StudySettings } from '../api/paper';
import { MAX_HORIZON, MAX_NODES } from '../network/document';
import type { StemBud } from '../network/stem-bud';
import { DEFAULT_DESIGN, useDesign, type DesignSettings, type EdgeSettings } from './design';
import { changeDraft, useRandomStudy } from './random-study';
import {
  isBoolean,
  isNonZero,
  isNumber,
  isPositive,
  isString,
  listOf,
  oneOf,
  recordOf,
  soundFields,
  wholeBetween,
  type Check,
  type Checks,
} from './stored-fields';
import { restoreSteering, storedSteering, type StoredSteering } from './stored-steering';
import { DEFAULT_STUDY_VIEW, useStudyView, type StudyView } from './study-view';
import type { Page } from './view';

type StoredDesign = DesignSettings & StoredSteering;

interface StoredStudy extends StudyView {
  random: StudySettings;
}

const isObject: Check = (value) => typeof value === 'object' && value !== null;

const EDGE_CHECKS: Checks<EdgeSettings> = {
  minimize: isBoolean,
  edges: wholeBetween(1, MAX_CHANGED_EDGES),
  budget: isPositive,
  maxRadius: isPositive,
  only: oneOf(['all', 'existing', 'new']),
  keepSigns: isBoolean,
  symmetric: isBoolean,
  selfLoops: isBoolean,
  cap: isPositive,
  locked: listOf(recordOf({ source: isString, target: isString })),
  attackerMetric: isMetric,
  attackerWeight: isPositive,
};

const DESIGN_CHECKS: Checks<DesignSettings> = {
  tab: oneOf(['edges', 'nodes', 'steering']),
  edges: isObject,
  chart: oneOf(['trade-off', 'gain']),
  measure: oneOf(['average', 'modal']),
  sort: recordOf({ column: oneOf(['node', 'average', 'modal']), falling: isBoolean }),
  inputCount: wholeBetween(1, MAX_NODES),
  fromScratch: isBoolean,
};

function isStemBud(value: unknown): boolean {
  if (!recordOf({ size: wholeBetween(2, MAX_NODES) })(value)) return false;
  const { size, horizon } = value as StemBud;
  const hasParts = recordOf({
    junction: wholeBetween(0, size),
    weights: (weights) => listOf(isNonZero)(weights) && (weights as number[]).length === size - 1,
    closingWeight: isNumber,
    inputs: listOf(wholeBetween(1, size)),
  });
  const hasHorizon =
    oneOf([undefined, 'infinite'])(horizon) || wholeBetween(1, MAX_HORIZON)(horizon);
  return hasParts(value) && hasHorizon;
}

const STUDY_CHECKS: Checks<StoredStudy> = {
  tab: oneOf(['search', 'bounds', 'stem-buds', 'six-node', 'random']),
  searchWeight: isNonZero,
  hatchUnstable: isBoolean,
  boundsWeight: isNumber,
  stemBud: isStemBud,
  randomMetric: oneOf(['trace', 'logdet']),
  // The study checks its own settings.
  random: isObject,
};

/** The settings of this page alone, which keeps a link short. Explore's are all in the view. */
export function settingsOf(page: Page): { design?: StoredDesign; study?: StoredStudy } {
  if (page === 'study')
    return { study: { ...useStudyView.getState(), random: useRandomStudy.getState().draft } };
  if (page !== 'design') return {};
  return { design: { ...useDesign.getState(), ...storedSteering() } };
}

function restoreDesign(stored: unknown): void {
  const { edges, ...rest } = soundFields<DesignSettings>(stored, DESIGN_CHECKS);
  useDesign.setState({
    ...DEFAULT_DESIGN,
    ...rest,
    edges: { ...DEFAULT_DESIGN.edges, ...soundFields<EdgeSettings>(edges, EDGE_CHECKS) },
  });
  restoreSteering(stored);
}

function restoreStudy(stored: unknown): void {
  const { random, ...view } = soundFields<StoredStudy>(stored, STUDY_CHECKS);
  useStudyView.setState({ ...DEFAULT_STUDY_VIEW, ...view });
  if (random && view.tab === 'random') changeDraft(random);
}

/** Call it once the network is open, since opening one resets the settings that name its nodes. */
export function restoreSettings({ design, study }: { design?: unknown; study?: unknown }): void {
  if (design) restoreDesign(design);
  if (study) restoreStudy(study);
}
