import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function rulesBrokenBy(file: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${file}` });
  return messages.map(({ ruleId }) => ruleId).filter((rule) => rule?.startsWith('imports/'));
}

test.each([
  ['state/a.ts', "import type { Matrix } from '../linalg/matrix';"],
  ['cli/a.ts', "export * from '../control/system';"],
  ['worker/a.ts', "await import('../formats/readers');"],
  ['ui/shell/a.ts', "type A = import('../../control/system').System;"],
  ['cli/a.ts', "import '../state/view';"],
  ['control/a.ts', "import '../api/model';"],
  ['ui/kit/a.ts', "import '../../state/view';"],
  ['ui/kit/a.ts', "import 'zustand';"],
  ['ui/panels/graph/a.ts', "import '../../dialogs/share/link';"],
  ['api/a.ts', "import 'node:fs';"],
  ['ui/other/a.ts', "import '../kit/a';"],
])('%s may not say %s', async (file, code) => {
  expect(await rulesBrokenBy(file, code)).toEqual(['imports/layers']);
});

test('the UI may import api, the document and a lower tier', async () => {
  const code = "import '../../api/model'; import '../../network/edits'; import '../kit/a';";
  expect(await rulesBrokenBy('ui/pages/a.ts', code)).toEqual([]);
});

test('an import of a type that closes a cycle is refused', async () => {
  // find-node.ts imports fields.ts, which imports input-error.ts.
  const code = "import type { findNode } from './find-node';";
  expect(await rulesBrokenBy('network/input-error.ts', code)).toEqual(['imports/no-cycle']);
});
