// Bytes as text that can stand inside a script element. It grows them by a quarter, where Base64 would by a third.

/** The digits run from "(" on, but "~" stands in for "<", which could end the element. */
const ZERO = 40;

/** @param {Uint8Array} bytes */
export function encode(bytes) {
  const spare = -bytes.length & 3;
  const padded = new Uint8Array(bytes.length + spare);
  padded.set(bytes);
  const [words, digits] = [new DataView(padded.buffer), new Uint8Array((5 * padded.length) / 4)];
  for (let k = 0; 4 * k < padded.length; k++) {
    for (let place = 4, word = words.getUint32(4 * k); place >= 0; place--, word = Math.floor(word / 85)) {
      digits[5 * k + place] = ZERO + (word % 85);
    }
  }
  return spare + new TextDecoder().decode(digits).replaceAll("<", "~");
}

/** @param {string} text whose first character counts the bytes of padding */
export function decode(text) {
  const digits = new TextEncoder().encode(text.slice(1).replaceAll("~", "<"));
  const words = new DataView(new ArrayBuffer((4 * digits.length) / 5));
  for (let k = 0; 5 * k < digits.length; k++) {
    let word = 0;
    for (let place = 0; place < 5; place++) word = 85 * word + digits[5 * k + place] - ZERO;
    words.setUint32(4 * k, word);
  }
  return new Uint8Array(words.buffer, 0, words.byteLength - Number(text[0]));
}
