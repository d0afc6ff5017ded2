import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as library from '../../../src/index';

// These lists only grow. They are exact, so that nothing is released by accident.
const VALUES =
  'InputError analyze check detectCommunities edge nodes normalize optimize read search steer study write';
const TYPES = `
  AnalyzeOptions AnalyzeResult CheckResult EdgeOptions EdgeResult Metric NetworkDocument
  Normalization OptimizeOptions OptimizeResult ReadOptions ReadResult SearchOptions SearchResult
  NodesOptions NodesResult SteerOptions SteerResult StudyOptions StudyResult WriteOptions WriteResult`;

const listOf = (names) => names.trim().split(/\s+/).sort();

test('the library exports the released functions', () => {
  expect(Object.keys(library).sort()).toEqual(listOf(VALUES));
});

test('the library exports the released types', () => {
  const text = readFileSync('src/index.ts', 'utf8');
  const { statements } = ts.createSourceFile('index.ts', text, ts.ScriptTarget.Latest);
  const names = statements.flatMap(({ exportClause }) => exportClause.elements);
  expect(names.map(({ name }) => name.text).sort()).toEqual(listOf(`${VALUES} ${TYPES}`));
});
