import { useMemo } from 'react';
import { attackersOf, type Aim, type DesignRequest } from '../../../../api/design';
import { useDesign } from '../../../../state/design';
import { designDefaults } from '../../../../state/design-defaults';
import { useDocument } from '../../../../state/document';
import { edgeIndexIn, useModel } from '../../../../state/model';
import { useObjective } from '../../../../state/view';

export function useAim(): Aim {
  const objective = useObjective();
  const inputs = useDocument(({ document }) => document.inputs);
  const metric = useDesign(({ edges }) => edges.attackerMetric);
  const weight = useDesign(({ edges }) => edges.attackerWeight);
  return useMemo(
    () => ({ objective, attackers: attackersOf({ inputs }, objective, metric, weight) }),
    [inputs, objective, metric, weight],
  );
}

/** The user's settings, with the network's own defaults for those that are left open. */
export function useRequest(aim: Aim): DesignRequest {
  const model = useModel();
  const settings = useDesign(({ edges }) => edges);
  return useMemo(() => {
    const defaults = designDefaults(model.system);
    const { edges, maxRadius, only, cap, selfLoops } = settings;
    return {
      ...aim,
      minimize: settings.minimize && !aim.attackers,
      edges,
      budget: settings.budget ?? defaults.budget,
      maxRadius,
      only,
      locked: settings.locked.flatMap((ends) => edgeIndexIn(model, ends) ?? []),
      keepSigns: settings.keepSigns ?? defaults.keepSigns,
      cap,
      symmetric: settings.symmetric || model.system.symmetric,
      selfLoops,
    };
  }, [aim, model, settings]);
}
