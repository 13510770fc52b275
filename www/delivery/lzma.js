// Unpacks the engine. LZMA makes it a quarter smaller than gzip, which is all that most static hosts offer.

/** Probabilities are fractions of this. */
const CERTAIN = 2048;

/** Where each kind of decision keeps its adaptive probabilities. Each has room for 1,024. */
const [IS_MATCH, IS_REPEAT, IS_OLDER, IS_LONG, SLOT, FOOTER, ALIGN, MATCH_LENGTH, REPEAT_LENGTH, LITERAL] = Array.from(
  { length: 10 },
  (_, k) => 1024 * k,
);

/** Reads arithmetically coded bits. */
class RangeDecoder {
  /**
   * @param {Uint8Array} bytes
   * @param {number} models how many probabilities there are
   */
  constructor(bytes, models) {
    this.bytes = bytes;
    this.place = 5;
    // Both hold unsigned 32-bit numbers as signed ones, which keeps the arithmetic in integers.
    this.range = -1;
    this.code = (bytes[1] << 24) | (bytes[2] << 16) | (bytes[3] << 8) | bytes[4];
    this.odds = new Uint16Array(models).fill(CERTAIN / 2);
  }

  /** @param {number} model */
  bit(model) {
    const odds = this.odds[model];
    const bit = this.split(Math.imul(this.range >>> 11, odds));
    this.odds[model] = bit ? odds - (odds >> 5) : odds + ((CERTAIN - odds) >> 5);
    return bit;
  }

  /**
   * Narrows the range to the side of `bound` on which the code lies, and says which.
   * @param {number} bound
   * @param {number} [upperWidth]
   */
  split(bound, upperWidth = (this.range - bound) | 0) {
    const bit = this.code >>> 0 >= bound >>> 0 ? 1 : 0;
    if (bit) this.code = (this.code - bound) | 0;
    this.range = bit ? upperWidth : bound;
    if (this.range >>> 24 === 0) {
      this.range <<= 8;
      this.code = (this.code << 8) | this.bytes[this.place++];
    }
    return bit;
  }

  /** A number of `count` bits that have even odds. @param {number} count */
  plain(count) {
    let value = 0;
    for (let k = 0; k < count; k++) value = 2 * value + this.split(this.range >>> 1, this.range >>> 1);
    return value;
  }

  /**
   * A number of `count` bits, each modelled on those before it.
   * @param {number} models
   * @param {number} count
   * @param {boolean} [lowFirst]
   */
  tree(models, count, lowFirst = false) {
    let node = 1;
    let reversed = 0;
    for (let k = 0; k < count; k++) {
      const bit = this.bit(models + node);
      node = 2 * node + bit;
      reversed |= bit << k;
    }
    return lowFirst ? reversed : node - (1 << count);
  }

  /** @param {number} models */
  length(models) {
    if (!this.bit(models)) return 2 + this.tree(models + 8, 3);
    return this.bit(models + 1) ? 18 + this.tree(models + 256, 8) : 10 + this.tree(models + 16, 3);
  }

  /** How far back a match of `length` starts. @param {number} length */
  distance(length) {
    const slot = this.tree(SLOT + 64 * Math.min(length - 2, 3), 6);
    if (slot < 4) return slot + 1;
    const bits = (slot >> 1) - 1;
    const base = (2 | (slot & 1)) << bits;
    return (
      1 +
      base +
      (slot < 14 ? this.tree(FOOTER + base, bits, true) : 16 * this.plain(bits - 4) + this.tree(ALIGN, 4, true))
    );
  }

  /**
   * A byte. Straight after a match, it is modelled on the `expected` one for as long as their bits agree.
   * @param {number} models
   * @param {number} expected or −1
   */
  literal(models, expected) {
    let node = 1;
    for (let k = 7; k >= 0; k--) {
      const guess = (expected >> k) & 1;
      const bit = this.bit(models + node + (expected < 0 ? 0 : 256 + 256 * guess));
      if (bit !== guess) expected = -1;
      node = 2 * node + bit;
    }
    return node - 256;
  }
}

/**
 * Decodes a `.lzma` file whose header states its size, and that uses no position bits (lp = pb = 0).
 * @param {Uint8Array} file
 */
export function unpack(file) {
  const contextBits = file[0];
  if (!(contextBits <= 8)) throw new Error("its engine is damaged");
  const output = new Uint8Array(new DataView(file.buffer, file.byteOffset).getUint32(5, true));
  const decoder = new RangeDecoder(file.subarray(13), LITERAL + (768 << contextBits));
  /** The last four distances, the newest first. */
  const recent = [1, 1, 1, 1];
  /** Sums up the last few packets. From 7 up, the last was not a literal. */
  let state = 0;
  for (let at = 0; at < output.length;) {
    if (!decoder.bit(IS_MATCH + state)) {
      const context = at ? output[at - 1] >> (8 - contextBits) : 0;
      output[at] = decoder.literal(LITERAL + 768 * context, state < 7 ? -1 : output[at - recent[0]]);
      at++;
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }
    let length = 1;
    if (!decoder.bit(IS_REPEAT + state)) {
      length = decoder.length(MATCH_LENGTH);
      recent.copyWithin(1, 0)[0] = decoder.distance(length);
      state = state < 7 ? 7 : 10;
    } else {
      let age = 0;
      while (age < 3 && decoder.bit(IS_OLDER + 16 * age + state)) age++;
      const distance = recent[age];
      recent.copyWithin(1, 0, age)[0] = distance;
      if (age || decoder.bit(IS_LONG + state)) length = decoder.length(REPEAT_LENGTH);
      state = state >= 7 ? 11 : length === 1 ? 9 : 8;
    }
    for (const end = at + length; at < end; at++) output[at] = output[at - recent[0]];
  }
  return output;
}
