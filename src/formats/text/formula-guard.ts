/** A spreadsheet runs a cell that starts with one of these; an apostrophe keeps it text. */
export function guardFormula(text: string): string {
  return /^'*\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return /^'+\s*[=+\-@]/.test(text) ? text.slice(1) : text;
}
