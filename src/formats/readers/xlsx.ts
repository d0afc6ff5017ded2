import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError } from '../../network/input-error';
import { unzip } from '../binary/unzip';
import type { Content } from '../content';
import type { Row, Table } from '../table/table';

/** The library fills the whole rectangle from A1, however few cells are in it. */
const MAX_CELLS = 20_000_000;
const UNCOMPUTED = '#NOT-COMPUTED';

function cellsSpanned(sheet: string): number {
  let [rows, columns] = [0, 0];
  for (const [, row] of sheet.matchAll(/<(?:\w+:)?row\s[^<>]*?\br="(\d+)"/g)) {
    rows = Math.max(rows, Number(row));
  }
  for (const [, letters] of sheet.matchAll(/<(?:\w+:)?c\s[^<>]*?\br="([A-Z]+)\d+"[^<>/]*>/g)) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return rows * Math.max(1, columns);
}

/** The library reads #DIV/0! and a formula without a result as empty, which would pass for 0. */
function withErrorsAsText(sheet: string): string {
  return sheet
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')
    .replace(
      /<c (r="\w+")(?![^<>]*t="str")[^<>/]*><f[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      `<c $1 t="str"><v>${UNCOMPUTED}</v></c>`,
    );
}

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '').trim();
  return Number.isNaN(value.getTime()) ? 'a date' : value.toISOString().slice(0, 10);
}

export async function read(bytes: Uint8Array): Promise<Content> {
  const files = await unzip(bytes, /^xl\/.*\.(xml|rels)$/);
  let cells = 0;
  for (const [path, file] of files) {
    if (!path.startsWith('xl/worksheets/')) continue;
    const sheet = new TextDecoder().decode(file);
    if ((cells += cellsSpanned(sheet)) > MAX_CELLS) {
      throw new InputError('The sheets span more than the limit of 20 million cells.');
    }
    files.set(path, new TextEncoder().encode(withErrorsAsText(sheet)));
  }
  const checked = zipSync(Object.fromEntries(files), { level: 0 });
  const sheets = await readWorkbook(checked.buffer as ArrayBuffer).catch((error: Error) => {
    throw new InputError(`The workbook is damaged (${error.message}).`);
  });
  const tables = sheets.map(({ sheet, data }): Table => ({
    name: sheet,
    *rows(): Generator<Row, void> {
      for (const [k, values] of data.entries()) {
        const row = values.map(cellText);
        yield { line: k + 1, cells: row, isComment: /^(#|%|\/\/)\s/.test(row[0] ?? '') };
      }
    },
  }));
  return { kind: 'tables', tables };
}
