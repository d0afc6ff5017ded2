/** Two spellings that look the same on screen become one name. */
export function cleanName(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u200B\uFEFF]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** The first use of a name keeps it; later ones get a number that no other name has. */
export function distinctNames(names: readonly string[], joiner = ' '): string[] {
  const taken = new Set(names);
  const lastNumber = new Map<string, number>();
  return names.map((name) => {
    let number = lastNumber.get(name);
    lastNumber.set(name, 1);
    if (number === undefined) return name;
    do number++;
    while (taken.has(`${name}${joiner}(${number})`));
    lastNumber.set(name, number);
    taken.add(`${name}${joiner}(${number})`);
    return `${name}${joiner}(${number})`;
  });
}
