import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { initSync, readRecord, readSpectrum, responseSpectrum, writeRecord, writeZip } from "../../pkg/peakscope.js";

initSync({ module: readFileSync(new URL("../../pkg/peakscope_bg.wasm", import.meta.url)) });

const bytes = (text) => new TextEncoder().encode(text);

test("a table is read in SI, with what was understood", () => {
  const { format, layout, channels, warnings } = readRecord({ bytes: bytes("t;x (gal)\n0;1,5\n0,01;-200\n") });
  assert.deepEqual([format, layout, warnings], ["plain text", "time-and-channels", []]);
  assert.deepEqual(channels, [
    { name: "x (gal)", dt: 0.01, unit: "cm/s2", vertical: false, acceleration: Float64Array.of(0.015, -2) },
  ]);
});

test("the host decodes Shift-JIS", () => {
  // 時間,加速度（gal）, and a minus sign, as Python's shift_jis codec writes them.
  const file = Buffer.concat([
    Buffer.from("8e9e8ad42c89c191ac9378816967616c816a", "hex"),
    bytes("\n0,1\n0.01,"),
    Buffer.of(0x81, 0x7c, 0x32),
  ]);
  const [{ name, acceleration }] = readRecord({ bytes: file }).channels;
  assert.deepEqual([name, ...acceleration], ["加速度(gal)", 0.01, -0.02]);
});

test("the host decodes GBK", () => {
  // $单位：gal 步长：0.01, as Python's gbk codec writes it.
  const head = Buffer.from("24b5a5cebba3ba67616c20b2bdb3a4a3ba302e3031", "hex");
  const [{ dt, acceleration }] = readRecord({ bytes: Buffer.concat([head, bytes("\n1\n-2\n")]) }).channels;
  assert.deepEqual([dt, ...acceleration], [0.01, 0.01, -0.02]);
});

test("a written record opens again with the same spectrum, alone or in an archive", () => {
  const acceleration = Float64Array.from({ length: 30_000 }, (_, k) => Math.sin(k * k * 1e-5) * Math.exp(-k / 9000));
  const [record, oscillators] = [
    { acceleration, dt: 1 / 256 },
    { periods: [0.05, 1, 8], damping: 0.02 },
  ];
  const expected = responseSpectrum({ ...record, ...oscillators }).sd;
  const files = ["at2", "csv"].map((format) => ({
    name: `a.${format}`,
    text: writeRecord({ ...record, format }).text,
  }));
  const column = bytes(writeRecord({ ...record, format: "column", unit: "in/s2" }).text);
  const channels = [
    ...readRecord({ bytes: writeZip({ files }) }).channels,
    ...readRecord({ bytes: column, unit: "in/s2", dt: record.dt }).channels,
  ];
  assert.deepEqual(
    channels.map(({ member }) => member),
    ["a.at2", "a.csv", undefined],
  );
  for (const { acceleration, dt } of channels) {
    assert.deepEqual([acceleration.length, dt], [30_000, 1 / 256]);
    const { sd } = responseSpectrum({ acceleration, dt, ...oscillators });
    sd.forEach((value, k) => assert.ok(Math.abs(value / expected[k] - 1) < 1e-7));
  }
  assert.throws(() => writeRecord({ ...record, format: "xls" }), { parameter: "format" });
});

test("a spectrum follows its heading, or the unit that is given", () => {
  const { periods, accelerations } = readSpectrum({ bytes: bytes("Frequency (Hz),Sa (m/s2)\n0.5,1\n4,6\n") });
  assert.deepEqual([...periods, ...accelerations], [0.25, 2, 6, 1]);
  assert.deepEqual([...readSpectrum({ bytes: bytes("0.1 600\n2 100\n"), unit: "cm/s2" }).accelerations], [6, 1]);
  assert.throws(() => readSpectrum({ bytes: bytes("T Sd\n0.1 1\n2 9\n") }), { parameter: "unit" });
});

test("a refusal names the argument at fault", () => {
  const column = bytes("1\n2\n3\n");
  for (const [args, parameter] of [
    [{ bytes: column }, "unit"],
    [{ bytes: column, unit: "g" }, "dt"],
    [{ bytes: column, unit: "furlong", dt: 1 }, "unit"],
    [{ bytes: column, unit: "g", dt: 0 }, "dt"],
    [{ bytes: "1 2 3" }, "bytes"],
    [{ bytes: new Uint8Array(64 * 2 ** 20 + 1) }, "bytes"],
  ]) {
    assert.throws(() => readRecord(args), { parameter });
  }
  const good = { acceleration: [0, 1], dt: 0.01, periods: [1], damping: 0.05 };
  for (const [key, value] of [
    ["acceleration", []],
    ["dt", -1],
    ["periods", [-1]],
    ["damping", 1],
    ["rank", 0],
  ]) {
    assert.throws(() => responseSpectrum({ ...good, [key]: value }), { parameter: key });
  }
});

test("in WebAssembly, a sudden steady load gives the closed-form peaks", () => {
  const [periods, damping] = [[0.003, 0.07, 0.5, 1, 2], 0.1];
  const input = { acceleration: new Float64Array(500).fill(1), dt: 0.13, periods, damping };
  const overshoot = Math.exp((-Math.PI * damping) / Math.sqrt(1 - damping ** 2));
  for (const psa of responseSpectrum(input).psa) assert.ok(Math.abs(psa - 1 - overshoot) < 1e-8, `${psa}`);
  // A pulse far shorter than the period is an impulse, after which each half cycle shrinks by the same ratio.
  const pulse = { acceleration: [0, 1], dt: 1e-4, periods: [1, 2, 3, 4, 5], damping };
  const [first, third] = [1, 3].map((rank) => responseSpectrum({ ...pulse, rank }).sd);
  third.forEach((sd, k) => assert.ok(Math.abs(sd / first[k] - overshoot ** 2) < 1e-9));
});
