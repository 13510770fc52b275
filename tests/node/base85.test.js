// The text in which the offline file holds its engine.
import assert from "node:assert/strict";
import { test } from "node:test";
import { decode, encode } from "../../www/delivery/base85.js";

test("bytes of any length come back from text that cannot end a script element", () => {
  for (let length = 0; length < 300; length++) {
    for (const byte of [() => 0, () => 255, (_, k) => (k * 97 + length) % 256]) {
      const bytes = Uint8Array.from({ length }, byte);
      assert.match(encode(bytes), /^[!-;=-~]+$/);
      assert.deepEqual(decode(encode(bytes)), bytes);
    }
  }
});
