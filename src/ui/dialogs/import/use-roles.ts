import { useMemo, useState } from 'react';
import { currentDocument } from '../../../state/document';
import type { Formats } from '../../../worker/formats.worker';
import { formatsWorker } from '../../../worker/workers';
import { useJob, type Task } from '../../panels/hooks/use-job';
import type { Incoming } from './incoming';

/**
 * The incoming files with their roles settled: of two, `file` is the network and `other` its node
 * table, and one alone may be a node table for the open network. Undefined while that is found out.
 */
export function useRoles(given: Incoming): Incoming | undefined {
  const [incoming] = useState(given);
  const task = useMemo((): Task<Formats, Incoming> | null => {
    const { file, other, as } = incoming;
    if (as !== 'network') return null;
    return async (api) => {
      if (!other) {
        const isTable = await api.describesNodes(file, currentDocument().nodes);
        return isTable ? { file, as: 'nodes' } : incoming;
      }
      return (await api.isNetworkFirst(file, other)) ? incoming : { file: other, other: file, as };
    };
  }, [incoming]);
  const { value, error } = useJob(formatsWorker, task);
  // The preview reports a file that cannot be read.
  return !task || error ? incoming : value;
}
