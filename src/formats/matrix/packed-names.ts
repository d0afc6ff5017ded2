import type { Variable } from '../content';

/** Far more than the names of the largest network take. */
const MAX_BYTES = 100_000;

function textOf(variable: Variable): string | undefined {
  if (variable.kind === 'texts') return variable.texts.length === 1 ? variable.texts[0] : undefined;
  if (variable.kind !== 'numbers' || Math.min(variable.rows, variable.cols) !== 1) return undefined;
  if (variable.rows * variable.cols > MAX_BYTES) return undefined;
  const { data } = variable.read();
  const isCharacter = (code: number): boolean =>
    Number.isInteger(code) && code < 256 && (code >= 32 || [0, 9, 10, 13].includes(code));
  return data.every(isCharacter) ? new TextDecoder().decode(Uint8Array.from(data)) : undefined;
}

/** DSI Studio saves the names of its regions as one row of bytes, with a line for each. */
export function unpackedNames(variable: Variable, count: number): Variable {
  const text = textOf(variable)?.replaceAll('\0', '\n').trim() ?? '';
  const separators = variable.kind === 'texts' ? [/\s*\n/] : [/\s*\n/, /\s+/];
  const texts = separators.map((each) => text.split(each)).find(({ length }) => length === count);
  return texts && count > 1 ? { kind: 'texts', name: variable.name, texts } : variable;
}
