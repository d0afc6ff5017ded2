import { expect, test } from 'vitest';
import { InputError } from '../../../src/network/input-error';
import { seededRandom } from '../../../src/network/random';
import { paperStemBud } from '../../../src/network/stem-bud';
import { parseJson } from '../../../src/network/json';
import { validateDocument } from '../../../src/network/validate';

const parseDocument = (text) => validateDocument(parseJson(text));

const good = paperStemBud(2);
const edge = (weight: unknown, target = '2') => ({ source: '1', target, weight });
const input = (drive: object) => ({ id: 'u', drives: [{ node: '1', gain: 1, ...drive }] });

test('a good document comes back equal, with or without a byte-order mark', () => {
  expect(validateDocument(good)).toEqual(good);
  expect(parseDocument(`\uFEFF${JSON.stringify(good)}\r\n`)).toEqual(good);
});

test.each([
  [{ format: 'other' }, /not an ECM Studio document/],
  [{ version: 3, nodes: 'reshaped' }, /version 3, from a newer ECM Studio/],
  [{ version: undefined }, /"version" is missing/],
  [{ time: 'Continuous' }, /"time" must be "discrete" or "continuous", but it is "Continuous"/],
  [{ horizon: 2.5 }, /whole number of steps.*2\.5/],
  [{ horizon: 0, time: 'continuous' }, /duration above 0/],
  [{ horizon: 1_000_001 }, /1,000,001 and the limit is 1,000,000/],
  [{ nodes: new Array(2001) }, /2,001 nodes and the limit is 2,000/],
  [{ inputs: new Array(4001) }, /4,001 inputs and the limit is 4,000/],
  [{ nodes: {} }, /"nodes" must be a list/],
  [{ nodes: [null] }, /nodes\[0\] must be an object, but it is null/],
  [{ nodes: [{ id: '' }] }, /nodes\[0\]\.id is empty/],
  [
    { nodes: [{ id: '1' }, { id: 1 }] },
    /nodes\[1\]\.id is "1", which is already the id of nodes\[0\]/,
  ],
  [{ nodes: [{ id: '1', x: '3' }] }, /nodes\[0\]\.x must be a finite number/],
  [{ edges: [edge(1), edge(1, 'toString')] }, /edges\[1\]\.target is "toString", but no node/],
  [{ edges: [edge(undefined)] }, /edges\[0\]\.weight is missing/],
  [{ edges: [edge('0.5')] }, /edges\[0\]\.weight must be a finite number, but it is "0.5"/],
  [{ edges: [edge(NaN)] }, /edges\[0\]\.weight must be a finite number/],
  [{ edges: [edge(1e308), edge(1e308)] }, /edges\[1\]\.weight repeats.*too large/],
  [{ inputs: [input({ node: '9' })] }, /inputs\[0\]\.drives\[0\]\.node is "9"/],
  [{ inputs: [input({ gain: Infinity })] }, /drives\[0\]\.gain must be a finite number/],
  [{ inputs: [input({}), input({})] }, /already the id of inputs\[0\]/],
  [
    { inputs: [{ ...input({}), role: 'evil' }] },
    /inputs\[0\]\.role must be "control" or "malicious"/,
  ],
])('damage %# is refused with its place and cause', (damage, message) => {
  expect(() => validateDocument({ ...good, ...damage })).toThrow(message);
});

test('repeats are summed as decimals, without touching the original', () => {
  const edges = [edge(0.1), edge(5, '3'), edge(0.2)];
  const drives = [0.7, 0.1].map((gain) => ({ node: '2', gain }));
  const result = validateDocument({ ...good, edges, inputs: [{ id: 'u', drives }] });
  expect(result.edges).toEqual([edge(0.3), edge(5, '3')]);
  expect(result.inputs[0].drives).toEqual([{ node: '2', gain: 0.8 }]);
  expect(edges[0].weight).toBe(0.1);
});

test('odd ids are plain text, null means absent, and unknown fields are dropped', () => {
  const result =
    parseDocument(`{"format": "ecm-studio", "version": 1, "name": null, "__proto__": {"a": 1},
    "nodes": [{"id": "__proto__", "label": null}, {"id": 7, "colour": "red"}],
    "edges": [{"source": "__proto__", "target": 7, "weight": 0}], "inputs": []}`);
  expect(result).toStrictEqual({
    format: 'ecm-studio',
    version: 1,
    nodes: [{ id: '__proto__' }, { id: '7' }],
    edges: [{ source: '__proto__', target: '7', weight: 0 }],
    inputs: [],
  });
});

test.each([
  [' ', /is empty/],
  ['{"a": [1, 2,\r\n  ]}', /line 2, column 3: did not expect "]}"/],
  ['{"a": {}, "b": [[], "x\\"y"],\n"w": NaN}', /line 2, column 6: did not expect "NaN}"/],
  ['{"a": 1 "b": 2}', /line 1, column 9/],
  ['{"a": 1} x', /line 1, column 10/],
  ['{"a": "unfinished', /ends too early/],
  ['['.repeat(1e6), /ends too early/],
])('broken JSON %# is placed', (text, message) => {
  expect(() => parseDocument(text)).toThrow(message);
});

test('any cut or corruption gives a document or an InputError', () => {
  const text = JSON.stringify(good);
  const random = seededRandom(1);
  for (let at = 0; at < text.length; at++) {
    expect(() => parseDocument(text.slice(0, at))).toThrow(InputError);
    const corrupted =
      text.slice(0, at) + '"{}[],:\\9e-'[Math.floor(random() * 11)] + text.slice(at + 1);
    try {
      parseDocument(corrupted);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  }
});
