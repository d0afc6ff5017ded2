import { InputError } from '../../network/input-error';
import { matrixVariable, type Content, type Variable } from '../content';
import { quoted } from '../phrases';
import type { Reading } from '../reading';
import { inCommonSpelling, languageOf } from '../script/language';
import { statementsOf, type Statement } from '../script/statements';
import { isMatrix, notEvaluated, Workspace, type Value } from '../script/workspace';

/** A name, an index if only a part is assigned, and an operator as in `+=`. */
const ASSIGNMENT = /^([a-z_][\w.]*)[ \t]*([([{][^=]{0,200}?)?\s?([-+*/@]?)=(?!=)(?:\s|\.\.\.)*/i;
/** MATLAB's `[a, b] = …` and Python's `a, b = …`. */
const SEVERAL_RESULTS = /^(?:\[([\w\s,.~]*)\]|\(?([\w.]+ ?,[\w ,.]*)\)?) ?\s*=(?!=)\s*/;
const BARE_MATRIX =
  /^(?![a-z_<@])|^([\w.]+\.)?(array|asarray|matrix|tensor|sparse|rbind)\(\s*(\[|c\()/i;
/** A call that changes its first argument or its object. */
const CHANGE_IN_PLACE =
  /^(?:[\w.]*fill_diagonal\(([\w.]+)|([\w.]+)\.(?:fill|append|extend|insert|resize|sort|setdiag)\()/;
const MODEL_CALL = /^(?:\w+\.)*(?:ss|StateSpace(?:Continuous|Discrete)?)\(([^]*)\)$/;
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
  const rest = parts.slice(4);
  const step =
    rest.map((part) => /^dt ?[=:] ?(.*)/.exec(part)?.[1]).find(Boolean) ??
    (/^['"]|=|^$/.test(rest[0] ?? '') ? '0' : rest[0]);
  const value = workspace.valueOf(step, line);
  const isContinuous = step === 'None' || (isMatrix(value) && value.data[0] === 0);
  values.set('model.time', [isContinuous ? 'continuous' : 'discrete']);
  const matrices = parts.slice(0, 4).map((part) => workspace.valueOf(part, line));
  matrices.forEach((matrix, k) => values.set('ABCD'[k], matrix));
}

function assignSeveral(
  names: string[],
  formula: string,
  { text, line, isConditional }: Statement,
  workspace: Workspace,
): void {
  const parts = argumentsOf(formula);
  const isPlain = parts.length === names.length && names.length > 1 && !isConditional;
  const results = names.map((_, k) =>
    isPlain ? workspace.valueOf(parts[k], line) : notEvaluated(text, line),
  );
  names.forEach((name, k) => {
    if (isPlain || workspace.values.has(name)) workspace.values.set(name, results[k]);
  });
}

function followCall({ text, line }: Statement, workspace: Workspace): void {
  const { values } = workspace;
  const changed = CHANGE_IN_PLACE.exec(text)?.slice(1).join('');
  if (changed) values.set(changed, notEvaluated(text, line));
  else if (!BARE_MATRIX.test(text) || !/\[|c\(/.test(text)) takeModel(text, line, workspace);
  else {
    const value = workspace.valueOf(text, line);
    if (!isMatrix(value)) throw value instanceof InputError ? value : notEvaluated(text, line);
    values.set(values.size > 0 ? String(values.size + 1) : '', value);
  }
}

function follow(statement: Statement, workspace: Workspace, reading: Reading): void {
  const { line, isConditional } = statement;
  const { values } = workspace;
  // PYPOWER writes `ppc["bus"]` for MATPOWER's `mpc.bus`.
  const text = statement.text.replace(/^(\w+)\[['"](\w+)['"]\]/, '$1.$2');
  const several = SEVERAL_RESULTS.exec(text);
  if (several) {
    const names = (several[1] ?? several[2]).match(/[\w.~]+/g) ?? [];
    return assignSeveral(names, text.slice(several[0].length), statement, workspace);
  }
  const [head, name, index = '', operator] = ASSIGNMENT.exec(text) ?? [];
  if (head === undefined) return followCall(statement, workspace);
  const formula = text.slice(head.length);
  if (index || operator || isConditional) {
    const isPart = index && !operator && !isConditional;
    const value = isPart
      ? workspace.withPart(name, index.trim(), formula, line)
      : notEvaluated(text, line);
    // Many MATPOWER cases end by changing the units of some columns.
    if (isMatrix(value) || !index || !/(^|\.)(bus|branch)$/.test(name)) values.set(name, value);
    else if (name.endsWith('branch')) {
      reading.note(
        `Line ${line} changes ${quoted(name)}, and is not run: x is taken as it is listed.`,
      );
    }
    return;
  }
  if (ESSENTIAL.test(name) && values.has(name)) {
    reading.note(`The script sets ${quoted(name)} more than once, and its last value is read.`);
  }
  takeModel(formula, line, workspace);
  if (/^[^(]*\[|^[\w.]*(array|matrix)\(/.test(formula)) workspace.bracketed.add(name);
  values.set(name, workspace.valueOf(formula, line + head.split('\n').length - 1));
}

function variableOf([name, value]: [string, Value]): Variable {
  if (isMatrix(value)) return matrixVariable(name, value);
  if (Array.isArray(value)) return { kind: 'texts', name, texts: value };
  return { kind: 'unreadable', name, reason: `cannot be read. ${value.message.slice(0, -1)}` };
}

/** Matrices as MATLAB, NumPy, R or JSON spell them, alone or among the other statements of a script. */
export function read(source: string, reading: Reading): Content {
  const uncommented = source.replace(/[%#].*/g, '');
  const language = languageOf(uncommented);
  const text = /[[=(]/.test(uncommented) ? source : `[${uncommented.trimEnd()}]`;
  const workspace = new Workspace(language);
  for (const statement of statementsOf(inCommonSpelling(text, language), language)) {
    follow(statement, workspace, reading);
  }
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
