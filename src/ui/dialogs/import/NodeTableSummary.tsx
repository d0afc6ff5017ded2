import type { ReactElement } from 'react';
import type { NodeTable } from '../../../api/node-tables';
import { labelOf } from '../../../network/document';
import { listOf } from '../../kit/text/numbers';

export function NodeTableSummary({ table }: { table: NodeTable }): ReactElement {
  return (
    <>
      <p>{table.summary}</p>
      <p className="small muted">The nodes are {listOf(table.nodes.map(labelOf), 4)}.</p>
    </>
  );
}
