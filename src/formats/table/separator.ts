import { numberIn } from '../text/file-number';
import { linesOf } from '../text/lines';
import { namesBothEnds } from './column-names';

/** Stands for any run of white space. */
export const SPACES = ' ';
const SEPARATORS = ['\t', ';', ',', '|'];

const isNumber = (word: string): boolean => numberIn(word) !== undefined;

/** The first lines that are no comments, with each quotation reduced to one harmless word. */
function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (const line of linesOf(text)) {
    if (/^\s*([#%]+\s|[#%]+$|%|\/\/|$)/.test(line.text)) continue;
    const plain = line.text.replace(/"[^"]*"/g, (inner) => inner.replace(/["\s,;|]/g, '_'));
    if (lines.push(plain) >= 60) break;
  }
  const uncommented = lines.filter((line) => line[0] !== '#');
  return uncommented.length > 0 ? uncommented : lines;
}

export function separatorOf(text: string): string {
  const declared = /^"?sep=([,;|\t])/i.exec(text);
  if (declared) return declared[1];
  const lines = firstLines(text);
  const inMost = (test: (line: string) => boolean): boolean =>
    2 * lines.filter(test).length >= lines.length;
  const fromHeader = SEPARATORS.find((separator) =>
    lines.slice(0, 20).some((line) => {
      const names = line.split(separator);
      return namesBothEnds(names) && !names.some((name) => /[,;]$/.test(name));
    }),
  );
  if (fromHeader) return fromHeader;

  // "1 2\t0.5" and "a b 0,5" are columns of words, whatever else is in them.
  const isWords = (line: string): boolean => {
    const words = line.trim().split(/[ \t]+/);
    if (!/\S +\S/.test(line) || words.some((word) => /^,|,$|;./.test(word))) return false;
    if (words.every(isNumber)) return true;
    const commasAreDecimal = words.every((word) => !word.includes(',') || isNumber(word));
    return words.length > 2 && line.includes(',') && commasAreDecimal && !/[\t;]/.test(line);
  };
  const separates = (separator: string) => (line: string) => {
    const at = line.indexOf(separator);
    const first = line.slice(0, at).trim();
    const isSplitFurther = separator !== ',' && /,(\S|$)/.test(first) && !isNumber(first);
    const onlyEndsLine = separator !== ',' && at === line.trimEnd().length - 1 && / |,/.test(first);
    return at >= 0 && !isSplitFurther && !onlyEndsLine && !isWords(line);
  };
  // Titles may outnumber the rows of a tiny table, so its last line alone can decide as well.
  return (
    SEPARATORS.find((separator) => inMost(separates(separator))) ??
    SEPARATORS.find(
      (separator) => lines.length < 8 && lines.slice(-1).some(separates(separator)),
    ) ??
    SPACES
  );
}
