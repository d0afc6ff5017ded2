import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from '../../../src/api/commands/read';
import { InputError } from '../../../src/network/input-error';
import { seededRandom } from '../../../src/network/random';

const bytesOf = (name) => readFileSync(new URL(`fixtures/cases/${name}`, import.meta.url));
const CASES = JSON.parse(bytesOf('cases.json').toString());

/** `--source-field bus0` is the option `sourceField`. */
function optionsOf(flags) {
  const camel = (flag) => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(
    flags.flatMap((flag, k) => (k % 2 ? [] : [[camel(flag), flags[k + 1]]])),
  );
}

function rowsAsSources({ nodes, edges }, labels = nodes.map(({ id, label }) => label ?? id)) {
  const at = new Map(nodes.map(({ id, label }) => [id, labels.indexOf(label ?? id)]));
  const matrix = nodes.map(() => nodes.map(() => 0));
  for (const { source, target, weight } of edges) matrix[at.get(source)][at.get(target)] = weight;
  return matrix;
}

test.each(CASES)('$file: $kind', async ({ file, flags, expect: right, mayAskFor = [] }) => {
  const first = await read(bytesOf(file), optionsOf(flags)).catch((error) => error);
  if (right.refusalMentions) {
    expect(first.message.toLowerCase()).toContain(right.refusalMentions);
    return;
  }
  if (first instanceof Error) {
    expect(first.message).toContain(`the option ${Object.keys(optionsOf(mayAskFor))[0]}`);
  } else expect(rowsAsSources(first.document, right.labels)).toEqual(right.rowsAsSources);
  const { document } = await read(bytesOf(file), optionsOf([...flags, ...mayAskFor]));
  expect(rowsAsSources(document, right.labels)).toEqual(right.rowsAsSources);
  expect(document.inputs).toHaveLength(right.inputs ?? document.nodes.length);
});

test.each(CASES.filter(({ file }) => !file.endsWith('.xlsx')))(
  '$file, cut short anywhere and with any answers, is read or refused',
  async ({ file }) => {
    const bytes = bytesOf(file);
    const random = seededRandom(bytes.length);
    const answers = Object.entries({
      table: ['matrix', 'edges'],
      header: ['yes', 'no'],
      firstRow: ['2', '9', 'x'],
      sourceField: ['1', '3'],
      targetField: ['2'],
      weightField: ['1', '3'],
      signField: ['2', '3'],
      labelField: ['none', '2'],
      ignoreFields: ['1', '2,3', 'column 9'],
      keep: ['p', '3='],
      align: ['label', 'position'],
      missing: ['zero'],
    });
    let refused = 0;
    for (let length = 0; length <= bytes.length; length++) {
      const some = answers
        .filter(() => length % 2 && random() < 0.2)
        .map(([option, values]) => [option, values[Math.floor(random() * values.length)]]);
      await read(bytes.subarray(0, length), Object.fromEntries(some)).catch((error) => {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toMatch(/undefined|\[object/);
        refused++;
      });
    }
    expect(refused).toBeGreaterThan(0);
  },
);
