// Answers the Design page's questions.
import {
  designCentrality,
  nodeMeasures,
  proposeEdges,
  reachableEllipse,
  steer,
  steerToDirection,
  suggestInputs,
  tradeOff,
  type DesignRequest,
  type Direction,
  type Transition,
  type Pace,
} from '../api/design';
import type { Objective, System } from '../api/model';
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
  steerToDirection: (system: System, direction: Direction) =>
    steerToDirection(system, direction, undefined, reportProgress),
  steer: (system: System, transition: Transition) =>
    steer(system, transition, undefined, reportProgress),
  ellipse: reachableEllipse,
};

export type Designer = typeof designer;

serve(designer);
