/** They differ in how they index, in what `*` does to two matrices, and in where a row ends. */
export type Language = 'matlab' | 'python' | 'r';

const PYTHON = /\b(np|numpy|torch)\.\w|^[ \t]*(import|from|def) \w|\barray\(\s*\[|\w\[\d+\]\[/m;
const R = /<-\s*(matrix|[rc]bind|c|diag)\(|\b(matrix|[rc]bind)\(\s*(data ?= ?)?c\(/;

/** A script without a mark of the others is MATLAB's, which also serves for JSON and Julia. */
export function languageOf(uncommented: string): Language {
  return R.test(uncommented) ? 'r' : PYTHON.test(uncommented) ? 'python' : 'matlab';
}

/** Respells what would pass for a comment or a comparison, and drops C's comments. */
export function inCommonSpelling(source: string, language: Language): string {
  const text = source.replace(/^[ \t]*\/\/.*/gm, '').replaceAll('−', '-');
  if (language === 'r')
    return text.replaceAll('%*%', '@').replaceAll('%', '?').replaceAll('<-', '=');
  if (language === 'matlab') return text;
  const unprompted = /^>>> /m.test(text) ? text.replace(/^\.\.\. /gm, '') : text;
  // An annotation is dropped. NumPy's matrix class takes MATLAB's notation in a string.
  return unprompted
    .replace(/^([ \t]*[\w.]+): [\w.]+(?= =)/gm, '$1')
    .replace(/\b(mat|matrix)\((['"])([-+\d.e,; ]+)\2/g, '$1([$3]');
}
