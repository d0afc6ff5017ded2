/** Uniform numbers in [0, 1), the same for a seed on every machine: a hashed Weyl sequence. */
export function seededRandom(seed: number): () => number {
  // Hashing the seed keeps the streams of neighbouring seeds unrelated.
  let state = scramble(scramble(Math.floor(seed / 2 ** 32)) ^ seed);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return scramble(state) / 2 ** 32;
  };
}

function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}
