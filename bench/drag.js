// A drag in real time, and what is seen during it. These functions run in the page.

/**
 * @typedef {object} Seen
 * @property {number} frames a second
 * @property {Record<string, number>} redraws a second, of each plot in sight that the slider changes
 * @property {number} settling the milliseconds from the last input to the final picture
 */

/**
 * Drags a slider from where it is to its top, to its bottom and back to the middle, moving it once a frame.
 *
 * A redraw counts when a plot paints a figure that it has not painted before. A slider with few steps cannot move in
 * every frame, and a plot that refuses a value has nothing to draw, so the count is scaled to the frames that brought
 * something to draw.
 * @param {HTMLInputElement} slider
 * @param {number} seconds
 * @returns {Promise<Seen>}
 */
export async function drag(slider, seconds) {
  /** @type {typeof import("../pkg/peakscope.js").Plot} */
  const Plot = (await import(new URL("pkg/peakscope.js", location.href).href)).Plot;
  const { setFigure, drawData } = Plot.prototype;
  const isInSight = (/** @type {Element} */ element) => {
    const { top, bottom, height } = element.getBoundingClientRect();
    return height > 0 && bottom > 0 && top < innerHeight;
  };
  const panels = [...document.querySelectorAll(/** @type {"section"} */ (".panel"))].filter(isInSight);
  const plots = panels.flatMap((panel) => {
    const canvas = panel.querySelector("canvas");
    return canvas && isInSight(canvas) ? { panel, canvas, drawn: 0, owed: 0, hasChanged: false } : [];
  });
  /** @type {Map<object, { bytes: Uint8Array, isNew: boolean, differs: boolean }>} */
  const figures = new Map();
  let paintedAt = 0;
  Plot.prototype.setFigure = function (/** @type {Uint8Array} */ bytes) {
    const last = figures.get(this)?.bytes ?? bytes;
    const differs = last.length !== bytes.length || last.some((byte, k) => byte !== bytes[k]);
    figures.set(this, { bytes, isNew: true, differs });
    setFigure.call(this, bytes);
  };
  Plot.prototype.drawData = function (/** @type {HTMLCanvasElement} */ canvas, /** @type {number=} */ time) {
    drawData.call(this, canvas, time);
    const [figure, plot] = [figures.get(this), plots.find((plot) => plot.canvas === canvas)];
    if (!figure?.isNew || !plot) return;
    figure.isNew = false;
    plot.drawn++;
    plot.hasChanged ||= figure.differs;
    paintedAt = performance.now();
  };

  const frame = () => new Promise(requestAnimationFrame);
  const [min, max] = [Number(slider.min), Number(slider.max)];
  const from = (slider.valueAsNumber - min) / (max - min);
  await frame();
  const start = performance.now();
  let [frames, movedAt, time] = [0, start, 0];
  for (; time < 1; await frame()) {
    time = Math.min(1, (performance.now() - start) / (1000 * seconds));
    const [way, before] = [from + (2.5 - from) * time, slider.value];
    // It lingers at each end, as a hand does, so that no frame misses the end itself.
    slider.valueAsNumber = min + (max - min) * (1.08 * Math.abs(1 - Math.abs(1 - way)) - 0.04);
    frames++;
    if (slider.value === before) continue;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    movedAt = performance.now();
    for (const plot of plots) plot.owed += Number(!plot.panel.matches(".faulty, .chartless, [hidden]"));
  }
  const rate = (1000 * frames) / (performance.now() - start);
  const moved = plots.filter(({ panel, hasChanged, drawn, owed }) => {
    return owed && (hasChanged || (drawn < 2 && panel.dataset.reads?.split(" ").includes(slider.name)));
  });
  const redraws = moved.map(({ panel, drawn, owed }) => [panel.dataset.figure, rate * Math.min(1, drawn / owed)]);
  slider.dispatchEvent(new Event("change", { bubbles: true }));
  do await frame();
  while (panels.some((panel) => panel.ariaBusy === "true"));
  Object.assign(Plot.prototype, { setFigure, drawData });
  return { frames: rate, redraws: Object.fromEntries(redraws), settling: Math.max(0, paintedAt - movedAt) };
}

/**
 * The frames a second of a page that does nothing but draw a curve on each of four canvases.
 * @param {number} seconds
 */
export async function barePage(seconds) {
  const contexts = [1, 2, 3, 4].map(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 500, height: 300 });
    return document.body.appendChild(canvas).getContext("2d");
  });
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  let frames = 0;
  for (; performance.now() - start < 1000 * seconds; frames++) {
    for (const context of contexts) {
      context?.clearRect(0, 0, 500, 300);
      context?.beginPath();
      for (let x = 0; x < 500; x += 5) context?.lineTo(x, 150 + 100 * Math.sin((x + frames) / 40));
      context?.stroke();
    }
    await new Promise(requestAnimationFrame);
  }
  return (1000 * frames) / (performance.now() - start);
}
