/** The value of a name that the script has given one number. */
export type Scalars = (name: string) => number | undefined;

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*(?:\.[a-z_]\w*)*|\*\*|\.?[*/^]|\S/gi;
const FUNCTIONS = new Map(
  (['sqrt', 'exp', 'log', 'sin', 'cos', 'tan', 'abs'] as const).map((name) => [
    name as string,
    Math[name],
  ]),
);
/** This also bounds the depth of the recursion. */
const LONGEST = 500;

/** A formula of numbers and named numbers, such as `-(b + c)/m^2`. Undefined if it is anything else. */
export function evaluate(formula: string, scalars: Scalars): number | undefined {
  if (formula.length > LONGEST) return undefined;
  const tokens = formula.replaceAll('−', '-').match(TOKEN) ?? [];
  let at = 0;
  const takes = (...options: string[]): boolean => options.includes(tokens[at]) && ++at > 0;
  const closed = (value: number): number => (takes(')') ? value : NaN);

  function atom(): number {
    if (takes('(')) return closed(sum());
    const token = (tokens[at++] ?? '').replace(/^(np|numpy|math)\./, '');
    if (/^\.?\d/.test(token)) return Number(token);
    const apply = FUNCTIONS.get(token);
    if (apply && takes('(')) return apply(closed(sum()));
    return scalars(token) ?? (token === 'pi' ? Math.PI : NaN);
  }
  const signed = (operand: () => number): number =>
    takes('-') ? -signed(operand) : takes('+') ? signed(operand) : operand();
  // MATLAB's ^ groups from the left, and Python's ** from the right. NaN ** 0 would be 1.
  function power(): number {
    const raised = (base: number, to: number): number => (Number.isNaN(base) ? NaN : base ** to);
    let value = atom();
    while (takes('^', '.^')) value = raised(value, signed(atom));
    return takes('**') ? raised(value, signed(power)) : value;
  }
  function product(): number {
    for (let value = signed(power); ;) {
      if (takes('*', '.*')) value *= signed(power);
      else if (takes('/', './')) value /= signed(power);
      else return value;
    }
  }
  function sum(): number {
    for (let value = product(); ;) {
      if (takes('+')) value += product();
      else if (takes('-')) value -= product();
      else return value;
    }
  }

  const value = sum();
  return at === tokens.length && Number.isFinite(value) ? value + 0 : undefined;
}
