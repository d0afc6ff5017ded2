import type { ReactElement } from 'react';
import type { Choice, Grid, ReadOptions } from '../../../api/files';
import { Checkbox } from '../../kit/controls/Checkbox';
import { Segmented } from '../../kit/controls/Segmented';
import { Select } from '../../kit/controls/Select';
import { fieldAt, GRID_OPTIONS, withAnswer, withRole } from './answers';
import { TableGrid } from './TableGrid';

/** More types than this would be a page of boxes. */
const MAX_TYPES_SHOWN = 40;

interface TableReadingProps {
  grid: Grid;
  choices: readonly Choice[];
  options: ReadOptions;
  onOptions(options: ReadOptions): void;
}

/** How a table is being read, with every part of that open to change. */
export function TableReading({
  grid,
  choices,
  options,
  onOptions,
}: TableReadingProps): ReactElement {
  const { kind, rows, types } = grid;
  const answer = (option: keyof ReadOptions, value: string): void =>
    onOptions(withAnswer(options, option, value));
  const first = rows.find(({ use }) => use !== 'skipped') ?? rows[0];
  const doubts = choices.filter(
    ({ option, doubt, isOffer }) =>
      doubt && !isOffer && option !== 'keep' && GRID_OPTIONS.includes(option),
  );
  const sentences = (isGuess: boolean): string =>
    [
      ...new Set(doubts.filter(({ guessed }) => !!guessed === isGuess).map(({ doubt }) => doubt)),
    ].join(' ');
  const keep = (type: string, isKept: boolean): void => {
    const kept = types!.all.filter((each) => (each === type ? isKept : types!.kept.includes(each)));
    answer('keep', `${fieldAt(types!.column)}=${kept.join()}`);
  };
  return (
    <div className="table-reading">
      <div className="row">
        <Segmented
          label="The table is"
          value={kind ?? 'edges'}
          options={[
            { value: 'matrix', label: 'A matrix' },
            { value: 'edges', label: 'An edge list' },
          ]}
          onChange={(value) => answer('table', value)}
        />
        <Select
          label="First row"
          value={`${first.line}`}
          options={rows.map(({ line }) => ({ value: `${line}`, label: `From row ${line}` }))}
          onChange={(value) => answer('firstRow', value)}
        />
        <Checkbox
          checked={first.use === 'header'}
          onChange={(isHeader) => answer('header', isHeader ? 'yes' : 'no')}
        >
          Row {first.line} is a header
        </Checkbox>
      </div>
      {sentences(true) && <p className="small urgent">{sentences(true)}</p>}
      <TableGrid
        grid={grid}
        onRole={(column, role) => onOptions(withRole(options, grid, column, role))}
      />
      {types && (
        <div className="row" role="group" aria-label="Types to keep">
          <span>Keep</span>
          {types.all.slice(0, MAX_TYPES_SHOWN).map((type) => (
            <Checkbox
              key={type}
              checked={types.kept.includes(type)}
              disabled={types.kept.length === 1 && types.kept[0] === type}
              onChange={(isKept) => keep(type, isKept)}
            >
              <bdi>{type}</bdi>
            </Checkbox>
          ))}
        </div>
      )}
      {sentences(false) && <p className="small muted">{sentences(false)}</p>}
    </div>
  );
}
