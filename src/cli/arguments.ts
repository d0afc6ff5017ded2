import { InvalidArgumentError, type Command } from 'commander';
import { METRIC_NAMES, parseMetric } from '../api/model';
import { InputError } from '../network/input-error';
import { readTypedNumber } from '../network/typed-number';

// Readers of flags' values. What they refuse is wrong usage, with exit status 2.

/** `wanted` completes "It must be …". */
export function numberArgument(
  wanted = 'a number',
  isAllowed: (value: number) => boolean = () => true,
): (text: string) => number {
  return (text) => {
    // Here 1,000 is as likely a thousand as one.
    if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim())) {
      throw new InvalidArgumentError('Write it with a decimal point, or with no separator.');
    }
    const value = readTypedNumber(text);
    if (value !== undefined && isAllowed(value)) return value;
    throw new InvalidArgumentError(`It must be ${wanted}.`);
  };
}

export const positiveArgument = numberArgument('a number above 0', (value) => value > 0);

export function wholeArgument(least: number, most = Infinity): (text: string) => number {
  return numberArgument(
    `a whole number from ${least} ${most === Infinity ? 'up' : `to ${most}`}`,
    (value) => Number.isSafeInteger(value) && value >= least && value <= most,
  );
}

/** Turns a reader's complaint about a value into wrong usage. */
export function asArgument<T>(read: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  };
}

export const metricArgument = asArgument(parseMetric);

/** `--metric` and `--epsilon`, whose values are an `Objective`. */
export function addObjectiveOptions(command: Command): Command {
  return command
    .option(
      '--metric <name>',
      `${METRIC_NAMES.join(', ')} or eigenvalue:K`,
      metricArgument,
      'trace',
    )
    .option(
      '--epsilon <number>',
      'take the metric of W + εI, which any network has',
      numberArgument('a number from 0 up', (value) => value >= 0),
    );
}
