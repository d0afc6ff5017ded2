import { InputError } from '../../network/input-error';

/** A cursor that refuses to read past the end, whatever a damaged header claims. */
export class ByteReader {
  offset = 0;
  private readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    readonly littleEndian: boolean,
    private readonly subject: string,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  take(length: number): Uint8Array {
    const start = this.skip(length);
    return this.bytes.subarray(start, this.offset);
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    if (!(length >= 0 && length <= this.remaining)) {
      throw new InputError(
        `${this.subject} is cut short or damaged: ${length} bytes are needed at byte ${this.offset}, ` +
          `and ${Math.max(0, this.remaining)} are left.`,
      );
    }
    return (this.offset += length) - length;
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2), this.littleEndian);
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), this.littleEndian);
  }

  uint64(): number {
    return Number(this.view.getBigUint64(this.skip(8), this.littleEndian));
  }
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, k) => bytes[k] === character.charCodeAt(0));
}
