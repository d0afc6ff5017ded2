import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

function cellXml(value, address) {
  if (value === null) return '';
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  if (value[0] === '#') return `<c r="${address}" t="e"><v>${value}</v></c>`;
  if (value[0] === '=') return `<c r="${address}"><f>${value.slice(1)}</f><v></v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** The least that makes an .xlsx file. A sheet is its rows, or the XML of its data. */
export function workbook(sheets) {
  const names = Object.keys(sheets);
  const rowXml = (row, r) =>
    `<row r="${r + 1}">${row.map((value, c) => cellXml(value, 'ABCDEFG'[c] + (r + 1))).join('')}</row>`;
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet';
  const each = (toXml) => names.map(toXml).join('');
  const files = {
    'xl/workbook.xml': `<workbook><sheets>${each((name, k) => `<sheet name="${name}" r:id="r${k}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, k) => `<Relationship Id="r${k}" Type="${type}" Target="worksheets/${k}.xml"/>`)}</Relationships>`,
  };
  Object.values(sheets).forEach((rows, k) => {
    const data = typeof rows === 'string' ? rows : rows.map(rowXml).join('');
    files[`xl/worksheets/${k}.xml`] = `<worksheet><sheetData>${data}</sheetData></worksheet>`;
  });
  const entries = Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { mtime: '2020-01-01' });
}

export function archive(files) {
  const entries = Object.entries(files).map(([path, file]) => [
    path,
    typeof file === 'string' ? strToU8(file) : file,
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: '2020-01-01', level: 1 });
}
