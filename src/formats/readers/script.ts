import { InputError } from '../../network/input-error';
import { matrixVariable, type Content, type Variable } from '../content';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { statementsOf, type Statement } from '../script/statements';
import { isMatrix, notEvaluated, Workspace, type Value } from '../script/workspace';

/** A name, an index if only a part is assigned, and an operator as in `+=`. */
const ASSIGNMENT = /^([a-z_][\w.]*)[ \t]*([([{][^=]{0,200}?)?\s?([-+*/@]?)=(?!=)(?:\s|\.\.\.)*/i;
const SEVERAL_RESULTS = /^\[([\w\s,.~]*)\]\s*=(?!=)/;
const BARE_MATRIX = /^(?![a-z_])|^([\w.]+\.)?(array|asarray|matrix|tensor|sparse)\(\s*\[/i;
const MODEL_CALL = /^(?:\w+\.)*(?:ss|StateSpace)\(([^]*)\)$/;
/** The variables that a network is made of, so that no other may stand in for them. */
const ESSENTIAL = /(^|\.)(A|bus|branch)$/;

function argumentsOf(list: string): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: mark, index } of `${list},`.matchAll(/[[\](){},]/g)) {
    if (mark !== ',') depth += '[({'.includes(mark) ? 1 : -1;
    else if (depth === 0) parts.push(list.slice(from, (from = index + 1) - 1).trim());
  }
  return parts;
}

/** The first `ss(A, B, C, D)` tells the kind of time, and which matrices are the model's. */
function takeModel(text: string, line: number, workspace: Workspace): void {
  const { values } = workspace;
  const parts = argumentsOf(MODEL_CALL.exec(text)?.[1] ?? '');
  if (parts.length < 4 || values.has('model.time')) return;
  if (values.has('A') && parts[0] !== 'A') return;
  const isSampled = !/^(['"]|(dt ?= ?)?(0|None)$|(?!dt)\w+ ?=)/.test(parts[4] ?? '0');
  values.set('model.time', [isSampled ? 'discrete' : 'continuous']);
  [...'ABCD'].forEach((name, k) => {
    if (parts[k] !== name) values.set(name, workspace.valueOf(parts[k], line));
  });
}

function follow(statement: Statement, workspace: Workspace, reading: Reading): void {
  const { line, isConditional } = statement;
  const { values } = workspace;
  // PYPOWER writes `ppc["bus"]` for MATPOWER's `mpc.bus`.
  const text = statement.text.replace(/^(\w+)\[['"](\w+)['"]\]/, '$1.$2');
  const results = SEVERAL_RESULTS.exec(text)?.[1].split(/[\s,]+/);
  const [head, name, index = '', operator] = ASSIGNMENT.exec(text) ?? [];
  if (results) {
    for (const each of results) if (values.has(each)) values.set(each, notEvaluated(text, line));
  } else if (head === undefined) {
    if (!BARE_MATRIX.test(text)) return takeModel(text, line, workspace);
    const value = workspace.valueOf(text, line);
    if (!isMatrix(value) || !text.includes('[')) {
      throw value instanceof InputError ? value : notEvaluated(text, line);
    }
    values.set(values.size > 0 ? String(values.size + 1) : '', value);
  } else if (index || operator || isConditional) {
    const formula = text.slice(head.length);
    if (!operator && !isConditional && workspace.setEntry(name, index.trim(), formula)) return;
    // Many MATPOWER cases end by changing the units of some columns.
    if (!index || !/(^|\.)(bus|branch)$/.test(name)) values.set(name, notEvaluated(text, line));
    else if (name.endsWith('branch')) {
      reading.note(
        `Line ${line} changes ${quoted(name)}, and is not run: x is taken as it is listed.`,
      );
    }
  } else {
    const formula = text.slice(head.length);
    if (ESSENTIAL.test(name) && values.has(name)) {
      reading.note(`The script sets ${quoted(name)} more than once, and its last value is read.`);
    }
    takeModel(formula, line, workspace);
    if (/^[^(]*\[|^[\w.]*(array|matrix)\(/.test(formula)) workspace.bracketed.add(name);
    values.set(name, workspace.valueOf(formula, line + head.split('\n').length - 1));
  }
}

function variableOf([name, value]: [string, Value]): Variable {
  if (isMatrix(value)) return matrixVariable(name, value);
  if (Array.isArray(value)) return { kind: 'texts', name, texts: value };
  return { kind: 'unreadable', name, reason: `cannot be read. ${value.message.slice(0, -1)}` };
}

/** Matrices as MATLAB, NumPy or JSON spell them, alone or among the other statements of a script. */
export function read(source: string, reading: Reading): Content {
  const uncommented = source.replace(/[%#].*/g, '');
  const text = /[[=]/.test(uncommented) ? source : `[${uncommented.trimEnd()}]`;
  const workspace = new Workspace();
  for (const statement of statementsOf(text)) follow(statement, workspace, reading);
  const all = [...workspace.values];
  const asked = all.filter(([name]) => name === reading.options.variable);
  const essential = all.filter(([name]) => ESSENTIAL.test(name));
  const hasMatrix = all.some(([, value]) => isMatrix(value) && value.data.length > 1);
  // Beside a matrix that was read, a failure matters only if it may have been meant instead.
  const rivals = all.filter(([name]) => !hasMatrix || workspace.bracketed.has(name));
  const needed = [asked, essential, rivals].find((list) => list.length > 0) ?? [];
  for (const [, value] of needed) if (value instanceof InputError) throw value;
  return { kind: 'variables', variables: all.map(variableOf) };
}
