import { useMemo, useState, type ReactElement } from 'react';
import { placeByAttributes } from '../../../api/node-tables';
import { labelByAttribute, labelSource, numericAttributes } from '../../../network/attributes';
import { attributeOf, type NetworkDocument } from '../../../network/document';
import { attributeNames } from '../../../network/groups';
import { editDocument, useDocument } from '../../../state/document';
import { Button } from '../../kit/controls/Button';
import { Select } from '../../kit/controls/Select';

/** Two names show what an attribute holds, and more would not fit in the menu. */
function withExamples({ nodes }: NetworkDocument, attribute: string): string {
  const values = nodes.flatMap((node) => attributeOf(node, attribute) ?? []).slice(0, 2);
  return `${attribute}: ${values.join(', ').slice(0, 24)}…`;
}

function LabelChoice({ document }: { document: NetworkDocument }): ReactElement {
  const numeric = numericAttributes(document);
  const texts = attributeNames(document).filter((name) => !numeric.includes(name));
  const sources = [null, ...texts, ...numeric];
  const source = labelSource(document);
  const options = sources.map((name, value) => ({
    value,
    label: name === null ? 'their ids' : withExamples(document, name),
  }));
  return (
    <div className="row">
      Name the nodes by
      <Select
        label="Name the nodes by"
        value={source === undefined ? -1 : sources.indexOf(source)}
        options={
          source === undefined ? [{ value: -1, label: 'their labels' }, ...options] : options
        }
        onChange={(k) => editDocument((before) => labelByAttribute(before, sources[k]))}
      />
    </div>
  );
}

function PositionChoice({ names }: { names: string[] }): ReactElement {
  const usual = (axis: string): string | undefined =>
    names.find((name) => name.toLowerCase() === axis);
  const [across, setAcross] = useState(usual('x') ?? names[0]);
  const [up, setUp] = useState(usual('y') ?? names[1]);
  const options = names.map((name) => ({ value: name, label: name }));
  return (
    <div className="row group-position">
      Place them by
      <Select label="Position across" value={across} options={options} onChange={setAcross} />
      across and
      <Select label="Position upward" value={up} options={options} onChange={setUp} />
      up
      <Button onClick={() => editDocument((before) => placeByAttributes(before, across, up))}>
        Place
      </Button>
    </div>
  );
}

/** Takes the labels and the positions from attributes. */
export function FromAttributes(): ReactElement | null {
  const document = useDocument((state) => state.document);
  const numeric = useMemo(() => numericAttributes(document), [document]);
  if (attributeNames(document).length === 0) return null;
  return (
    <section className="groups-section">
      <h3>Names and positions</h3>
      <LabelChoice document={document} />
      {numeric.length >= 2 && <PositionChoice names={numeric} />}
    </section>
  );
}
