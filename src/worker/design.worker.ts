// Answers the Design page's questions.
import {
  designCentrality,
  nodeMeasures,
  proposeEdges,
  suggestInputs,
  tradeOff,
  type DesignRequest,
  type Pace,
} from '../api/design';
import type { Objective, System } from '../api/model';
import {
  costCentrality,
  energiesBetweenGroups,
  optimalSteering,
  reachableEllipse,
  type Direction,
  type GivenCost,
  type Transition,
} from '../api/steering';
import type { Groups } from '../network/groups';
import { reportProgress } from './progress';
import { serve } from './serve';

const designer = {
  design: (system: System, request: DesignRequest, pace?: Pace) =>
    proposeEdges(system, request, reportProgress, pace),
  centrality: designCentrality,
  tradeOff: (system: System, request: DesignRequest) => tradeOff(system, request, reportProgress),
  nodeMeasures: (system: System) => nodeMeasures(system, reportProgress),
  suggestInputs: (system: System, objective: Objective, count: number) =>
    suggestInputs(system, objective, count, reportProgress),
  steer: (system: System, ends: Transition | Direction, cost: GivenCost) =>
    optimalSteering(system, ends, cost, reportProgress),
  costCentrality: (system: System, ends: Transition | Direction, cost: GivenCost) =>
    costCentrality(system, ends, cost, reportProgress),
  groupEnergies: (system: System, groups: Groups, cost: GivenCost) =>
    energiesBetweenGroups(system, groups, cost, reportProgress),
  ellipse: reachableEllipse,
};

export type Designer = typeof designer;

serve(designer);
