// Answers the Paper page's questions.
import type { EdgeIndex, Objective, System } from '../api/model';
import {
  boundsChart,
  boundsFor,
  exploreStemBud,
  searchEdges,
  searchWeight,
  sixNodeTables,
  sixPatterns,
  studyNetwork,
  withTimeLeft,
  type EdgeSearch,
  type Mapping,
} from '../api/paper';
import { reportProgress } from './progress';
import { serve } from './serve';

/** The last search stays here, since its map goes on from what it found. */
let last: EdgeSearch & { mapping?: Mapping };

const study = {
  search(system: System, objective: Objective, given: number | undefined) {
    const { weight, paperWeight } = searchWeight(system, given);
    last = searchEdges(system, objective, weight, { onProgress: withTimeLeft(reportProgress) });
    return { weight, paperWeight, found: last.found };
  },
  /** Works on the map of the last search for about this long, and returns it as it then stands. */
  advanceMap(milliseconds: number) {
    last.mapping ??= last.startMap(withTimeLeft(reportProgress));
    return { isMapped: last.mapping.advance(milliseconds), map: last.mapping.map };
  },
  boundsReport: boundsFor,
  boundCurves: (system: System, objective: Objective, edge: EdgeIndex) =>
    boundsChart(system, objective, edge, reportProgress),
  exploreStemBud,
  sixPatterns,
  sixNodeTables,
  studyNetwork,
};

export type Study = typeof study;

serve(study);
