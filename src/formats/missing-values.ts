import type { InputError } from '../network/input-error';
import { counted } from './phrases';
import type { Reading } from './reading';

/** Entries such as NA and Inf. Zero is not the same as unknown, so only the user may make them 0. */
export class MissingValues {
  private count = 0;

  constructor(private readonly reading: Reading) {}

  get areZero(): boolean {
    return this.reading.options.missing === 'zero';
  }

  zeroOr(refusal: () => InputError): 0 {
    const answer = { value: 'zero', label: 'Read them as no edge' };
    const doubt = 'Entries without a value can be read as no edge.';
    if (this.count++ === 0 && !this.reading.offer('missing', 'Missing values', answer, doubt))
      throw refusal();
    return 0;
  }

  report(): void {
    if (this.count === 0) return;
    this.reading.note(
      `${counted(this.count, 'entry without a value is', 'entries without a value are')} read as no edge.`,
    );
  }
}
