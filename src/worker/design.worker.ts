import { compare } from '../control/design/comparison';
import type { Pace } from '../control/design/effort';
import { centralityOf, goalOf } from '../control/design/goal';
import { optimizeEdges } from '../control/design/optimize-edges';
import type { Aim, DesignRequest } from '../control/design/request';
import { tradeOff } from '../control/design/trade-off';
import { averageControllability, modalControllability } from '../control/nodes/node-measures';
import { suggestInputs } from '../control/nodes/suggest-inputs';
import type { Objective } from '../control/metrics/objective';
import type { Direction } from '../control/steering/directions';
import { reachableEllipse } from '../control/steering/ellipse';
import { steer, type Journey } from '../control/steering/steer';
import { steerToDirection } from '../control/steering/steer-to-direction';
import type { System } from '../control/system';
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
