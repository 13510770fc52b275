// Small arguments that the recorded calls share.
export const psd = { kind: "kanai-tajimi", level: 0.03, omega: 15.6, damping: 0.6, band: [0.5, 100] };
export const excitation = { psd, envelope: { kind: "step" }, duration: 10 };
export const motion = { acceleration: Array.from({ length: 200 }, (_, k) => Math.sin(k / 7)), dt: 0.02 };
export const frame = {
  heights: [4, 3],
  spans: [6],
  masses: [5e4, 5e4],
  columnEI: [8e7, 8e7],
  beamEI: [6e7, 6e7],
  damping: 0.05,
};
