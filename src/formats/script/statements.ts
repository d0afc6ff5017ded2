import { InputError } from '../../network/input-error';
import { checkDepth } from '../limits';
import type { Language } from './language';

export interface Statement {
  /** Without comments, but with its line ends. */
  readonly text: string;
  readonly line: number;
  /** It stands in a loop or a branch, so it may run any number of times. */
  readonly isConditional: boolean;
}

/** A quotation mark straight after a value is MATLAB's transpose, and starts no text. */
const TOKEN =
  /^[ \t]*%\{[ \t]*\n[^]*?(?:^[ \t]*%\}|$(?![^]))|"""[^]*?"""|"[^"\n]*"|(?<![\w.)\]}'])'(?:[^'\n]|'')*'|[%#].*|\.\.\.(?:[ \t]+[a-z%].*|%.*|[ \t]*)\n|[[\](){};,\n]/gim;
const BLOCK_START = /^(if|elif|for|parfor|while|switch|try)\b|^(else|except.*):$/;
const BLOCK_END = /^end(if|for|while|switch|_try_catch)?$/;
const MAX_STATEMENTS = 100_000;

const lineEndsIn = (text: string): number => text.split('\n').length - 1;

function* piecesOf(
  source: string,
  language: Language,
): Generator<{ text: string; line: number }, void> {
  let [text, from, depth, line, first] = ['', 0, 0, 1, 1];
  for (const { 0: token, index } of `${source}\n`.matchAll(TOKEN)) {
    if (token.length > 1 || token === '%' || token === '#') {
      const ends = lineEndsIn(token);
      line += ends;
      if (/^('|"(?!""))/.test(token)) continue;
      // A comment leaves its line ends behind, and a continuation its mark.
      text += source.slice(from, index) + (token[0] === '.' ? ' ...' : '') + '\n'.repeat(ends);
      from = index + token.length;
    } else if ('[({'.includes(token)) checkDepth(++depth, `Line ${line}`);
    else if ('])}'.includes(token)) depth = Math.max(0, depth - 1);
    else {
      if (token === '\n') line++;
      if (depth > 0 || (token === ',' && language === 'python')) continue;
      const whole = text + source.slice(from, index);
      // A matrix may start on the line after its name.
      if (token === '\n' && /=\s*$/.test(whole.slice(-20)) && index < source.length) continue;
      yield { text: whole, line: first };
      [text, from, first] = ['', index + 1, line];
    }
  }
  if (depth > 0) {
    throw new InputError(`Line ${line - 1}: the matrix is cut short, without its closing bracket.`);
  }
}

/** The statements of a script. */
export function* statementsOf(source: string, language: Language): Generator<Statement, void> {
  // MATLAB closes a block with `end`, and Python by indenting no further than its heading.
  let [openBlocks, headingIndent, count, lastLine] = [0, Infinity, 0, 0];
  for (const { text: piece, line } of piecesOf(source, language)) {
    const text = piece.trim().replace(/^>>+\s*/, '');
    if (text === '' || text.startsWith('if __name__')) continue;
    if (++count > MAX_STATEMENTS) {
      throw new InputError('The script has more than the limit of 100,000 statements.');
    }
    const indent = piece.search(/\S/);
    if (line > lastLine && indent <= headingIndent) headingIndent = Infinity;
    lastLine = line;
    if (BLOCK_END.test(text)) openBlocks = Math.max(0, openBlocks - 1);
    else if (!BLOCK_START.test(text)) {
      yield { text, line, isConditional: openBlocks > 0 || headingIndent < Infinity };
    } else if (language === 'r') {
      // The whole block is in this piece, within its braces.
      for (const [body] of text.matchAll(/(?<![\w.])[\w.]+(\[[^=]{0,200}\])? *=(?!=)/g))
        yield { text: body, line, isConditional: true };
    } else if (text.endsWith(':')) headingIndent = Math.min(headingIndent, indent);
    else {
      openBlocks++;
      // A body on the heading's own line, as in `if x A = 0; end`.
      const body = /\s([\w.]+(?:\([^()]*\)|\[[^[\]]*\])?\s*[-+*/]?=(?!=).*)/.exec(
        text.slice(0, 500),
      );
      if (body && !/^(par)?for/.test(text)) yield { text: body[1], line, isConditional: true };
    }
  }
}
