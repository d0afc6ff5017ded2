import {
  averageControllability,
  centralityOf,
  compare,
  goalOf,
  modalControllability,
  optimizeEdges,
  reachableEllipse,
  steer,
  steerToDirection,
  suggestInputs,
  tradeOff,
  type Aim,
  type DesignRequest,
  type Direction,
  type Journey,
  type Pace,
} from '../api/design';
import type { Objective, System } from '../api/model';
import { reportProgress } from './progress';
import { serve } from './serve';

const designer = {
  design(system: System, request: DesignRequest, pace?: Pace) {
    const proposal = optimizeEdges(system, request, reportProgress, pace);
    if (!proposal.ok) return proposal;
    return { ...proposal, comparison: compare(goalOf(system, request), proposal.A) };
  },
  centrality: (system: System, aim: Aim) => centralityOf(goalOf(system, aim), system.A),
  tradeOff: (system: System, request: DesignRequest) => tradeOff(system, request, reportProgress),
  nodeMeasures: (system: System) => ({
    average: averageControllability(system, reportProgress),
    modal: modalControllability(system),
  }),
  suggestInputs: (system: System, objective: Objective, count: number) =>
    suggestInputs(system, objective, count, reportProgress),
  steerToDirection: (system: System, direction: Direction) =>
    steerToDirection(system, direction, reportProgress),
  steer: (system: System, journey: Journey) => steer(system, journey, reportProgress),
  ellipse: reachableEllipse,
};

export type Designer = typeof designer;

serve(designer);
