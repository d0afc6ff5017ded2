/** Blind to case and punctuation, and to the X that R puts before a column name such as 46. */
export function looseName(name: string): string {
  const loose = name
    .normalize('NFC')
    .replace(/^X(?=\d)/, '')
    .replace(/[^\p{L}\d]/gu, '')
    .toLowerCase();
  return loose || name;
}

/** Blind to the order of words as well. */
export function sortedWords(name: string): string {
  return (
    name
      .split(/[^\p{L}\d]+/u)
      .filter(Boolean)
      .map(looseName)
      .sort()
      .join(' ') || name
  );
}

/** Whether the shorter name starts like the longer, and has only letters of it, in their order. */
export function abbreviates(a: string, b: string): boolean {
  const [short, long] = [a, b].map(looseName).sort((x, y) => x.length - y.length);
  let matched = 0;
  for (const letter of long) if (letter === short[matched]) matched++;
  return short[0] === long[0] && matched === short.length;
}

/** Whether one name is the other with its first word cut to a letter, as B. rhodani is. */
export function shortensGenus(a: string, b: string): boolean {
  const shortened = (name: string): string => name.replace(/^(\p{Lu})\p{Ll}+ /u, '$1. ');
  return shortened(a) === b || shortened(b) === a;
}

/** Whether a small difference is where it has a meaning: micro and macro, or a family and a subfamily. */
export function differInAffix(a: string, b: string): boolean {
  const isRank = [a, b].every((name) => /i[dn]ae\b/.test(name));
  return isRank || a.slice(0, 3).toLowerCase() !== b.slice(0, 3).toLowerCase();
}

/**
 * Whether two long names differ by a slip: two letters at most, in one place. A digit or a letter
 * that stands alone, as in "area 4" or "Insula_L", tells nodes apart and is no slip.
 */
export function differBySlip(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && a[start] === b[start]) start++;
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  const isSlip = (name: string): boolean =>
    /^\p{Ll}{0,2}$/u.test(name.slice(start, name.length - end));
  const wordBefore = /\p{L}*$/u.exec(a.slice(Math.max(0, start - 4), start))![0];
  const wordAfter = /^\p{L}*/u.exec(a.slice(a.length - end))![0];
  return isSlip(a) && isSlip(b) && wordBefore.length + wordAfter.length >= 4;
}
