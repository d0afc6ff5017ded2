import { InputError } from '../../network/input-error';
import { quoted } from '../phrases';
import { Reading, type Choice } from '../reading';
import { extentOf, type Table } from './table';

function isFilled(table: Table): boolean {
  for (const row of table.rows()) if (extentOf(row) > 0) return true;
  return false;
}

type Read<T> = (table: Table, reading: Reading) => T;

/** 0 if the sheet cannot be read, 1 if its layout has to be guessed, 2 if it is plain. */
function fitOf<T>(sheet: Table, { options }: Reading, read: Read<T>): number {
  const trial = new Reading({ ...options });
  try {
    read(sheet, trial);
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
  const isGuessed = ({ option, chosen, guessed }: Choice): boolean =>
    (option === 'header' && chosen === 'no') || (!!guessed && option !== 'decimal');
  return trial.choices.some(isGuessed) ? 1 : 2;
}

/** Reads the one sheet that `read` can make sense of, or the one that the user names. */
export function readChosenSheet<T>(tables: Table[], reading: Reading, read: Read<T>): T {
  if (tables.length === 1 && tables[0].name === undefined) return read(tables[0], reading);
  const sheets = tables.filter(isFilled);
  if (sheets.length === 0) throw new InputError('The workbook is empty.');
  const given = reading.options.sheet;
  if (given !== undefined && !sheets.some(({ name }) => name === given)) {
    reading.options.sheet = tables[Number(given) - 1]?.name ?? given;
  }
  const fits = sheets.map((sheet) =>
    given === undefined && sheets.length > 1 ? fitOf(sheet, reading, read) : 0,
  );
  const readable = sheets.filter((_, k) => fits[k] > 0 && fits[k] === Math.max(...fits));
  const preferred = (readable[0] ?? sheets[0]).name!;
  const chosen = reading.choose({
    option: 'sheet',
    title: 'Sheet',
    answers: sheets.map(({ name }) => ({ value: name!, label: name! })),
    preferred,
    settled: sheets.length === 1,
    guessed: readable.length > 1,
    doubt:
      readable.length > 1
        ? `The workbook has ${readable.length} sheets that fit.`
        : `Of the workbook's ${sheets.length} sheets, ${quoted(preferred)} is read.`,
  });
  return read(
    sheets.find(({ name }) => name === chosen)!,
    reading,
  );
}
