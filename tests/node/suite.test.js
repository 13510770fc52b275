import assert from "node:assert/strict";
import { test } from "node:test";
import { DT, earthquake } from "../../bench/motions.js";
import { processRecord, readRecord, responseSpectrum, rotatedSpectrum, scaleSuite, writeRecord } from "./engine.js";

const [first, second] = [earthquake(1500), earthquake(2000).slice(300, 1800)];
const common = { dt: DT, periods: [0, 0.03, 0.2, 1, 6], damping: 0.05 };

function assertAlike(got, expected, tolerance) {
  assert.equal(got.length, expected.length);
  got.forEach((value, k) => assert.ok(Math.abs(value / expected[k] - 1) < tolerance, `${value} for ${expected[k]}`));
}

test("turning a pair by a whole angle leaves its RotD unchanged", () => {
  for (const rank of [1, 4]) {
    const before = rotatedSpectrum({ ...common, first, second, rank });
    for (const degrees of [1, 37, 90, 211]) {
      const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
      const turned = {
        first: first.map((a, k) => cos * a + sin * second[k]),
        second: first.map((a, k) => cos * second[k] - sin * a),
      };
      const after = rotatedSpectrum({ ...common, ...turned, rank });
      for (const key of ["rotD00", "rotD50", "rotD100"]) assertAlike(after[key], before[key], 1e-7);
    }
  }
});

test("the shorter component is padded with zeros, and the coarser is resampled", () => {
  const rotD50 = (args) => rotatedSpectrum({ ...common, first, ...args }).rotD50;
  assertAlike(
    rotD50({ second: second.slice(0, 700) }),
    rotD50({ second: second.map((a, k) => (k < 700 ? a : 0)) }),
    1e-12,
  );
  assertAlike(rotD50({ second: [0, 2, -4, 0], secondDt: 2 * DT }), rotD50({ second: [0, 1, 2, -1, -4, -2, 0] }), 1e-12);
});

test("a processed record reopens from each format with the same spectrum", () => {
  const { acceleration, dt } = processRecord({
    acceleration: first,
    dt: DT,
    baseline: 2,
    taper: 0.05,
    step: 0.01,
    highPass: 0.2,
    endAtRest: true,
  });
  const { psa } = responseSpectrum({ ...common, acceleration, dt });
  for (const format of ["at2", "csv", "column"]) {
    const bytes = Buffer.from(writeRecord({ acceleration, dt, format }).text);
    const [read] = readRecord({ bytes, ...(format === "column" && { dt, unit: "g" }) }).channels;
    assertAlike(responseSpectrum({ ...common, acceleration: read.acceleration, dt: read.dt }).psa, psa, 1e-8);
  }
});

test("a refusal names the argument at fault", () => {
  const suite = {
    records: [{ acceleration: first, dt: DT }],
    target: { kind: "gb50011", alphaMax: 4, tg: 0.4 },
    shortestPeriod: 0.2,
    longestPeriod: 2,
  };
  for (const [call, pattern] of [
    [() => rotatedSpectrum({ ...common, first, second: [1] }), /^second is 1 sample long/],
    [() => rotatedSpectrum({ ...common, first, second, periods: [0, -1] }), /^periods\[1\] is -1/],
    [
      () => processRecord({ acceleration: first, dt: DT, lowPass: 100 }),
      /^lowPass is 100, but must be above 0 and below 100/,
    ],
    [() => scaleSuite({ ...suite, longestPeriod: 8 }), /^longestPeriod is 8, but must be within the target/],
    [() => scaleSuite({ ...suite, records: [{ acceleration: [0, 0], dt: DT }] }), /^records\[0\] is without motion/],
    [() => scaleSuite({ ...suite, method: "pga" }), /^pga is missing/],
  ])
    assert.throws(call, { message: pattern });
});
