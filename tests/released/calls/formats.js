// One call of each function that reads or writes a file. `returns` lists the fields that its result was released with.
const bytes = (text) => new TextEncoder().encode(text);

export default {
  readRecord: {
    args: { bytes: bytes("t,NS (cm/s)\n0,1\n0.01,-2\n"), unit: "g/10", asAcceleration: true },
    returns: "format layout channels warnings skipped alternatives",
  },
  readSpectrum: {
    args: { bytes: bytes("0.1 5\n1 2\n"), unit: "m/s2" },
    returns: "periods accelerations unit understood warnings",
  },
  writeRecord: {
    args: { acceleration: [0, 1, -1], dt: 0.01, format: "at2", unit: "cm/s2", name: "Pulse" },
    returns: "text",
  },
};
