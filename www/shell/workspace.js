// Lays out the view and tab that the state names: controls on one side, figures on the other.
import { draftBar } from "../features/lessons/editor.js";
import { placeIn } from "../features/lessons/lessons.js";
import { pinBar } from "../ui/pin.js";
import { keepRelevant } from "./presenter.js";
import { lessonCard } from "../features/lessons/player.js";
import { Clock } from "../state/clock.js";
import { player } from "../ui/player.js";
import { viewBar } from "./view-bar.js";
import { VIEWS } from "../views/index.js";
import { button, el, rich } from "../ui/dom.js";
import { control } from "../ui/control.js";
import { Panel } from "../ui/panel.js";
import { runner } from "../ui/runner.js";
import { controlGroup, showWhen } from "../ui/sidebar.js";

/**
 * @typedef {import("./app.js").App} App
 * @typedef {import("../ui/layout.js").View} View
 */

/** Stands in for a tab until the whole engine has arrived. @type {import("../ui/layout.js").Tab} */
const AWAITED = {
  id: "awaited",
  title: "",
  intro: "This part of Peakscope is still loading…",
  controls: [],
  panels: [],
};

/** @param {App} app */
export function workspace(app) {
  const { store } = app;
  const [bar, figures, groups] = [
    el("div", { class: "view-bar" }),
    el("div", { class: "figures", tabindex: -1 }),
    el("div", { class: "groups" }),
  ];
  const handle = button(
    "Controls",
    () => handle.setAttribute("aria-expanded", String(!controls.classList.toggle("folded"))),
    { class: "handle", "aria-expanded": "true" },
  );
  const controls = el("section", { class: "controls", "aria-label": "Controls" }, handle, groups);
  const content = el("div", { class: "content" }, lessonCard(app), draftBar(app), pinBar(app), bar, figures);

  const tabOf = (/** @type {View} */ view) => view.tabs.find(({ id }) => id === store.get("tab")) ?? view.tabs[0];
  const showView = remounting((/** @type {View} */ view, signal) => {
    document.title = view === VIEWS[0] ? "Peakscope" : `${view.title} · Peakscope`;
    document.body.dataset.view = view.id;
    bar.replaceChildren(...viewBar(app, view, () => tabOf(view), signal));
  });
  const showTab = remounting((/** @type {import("../ui/layout.js").Tab} */ tab, signal) => {
    document.body.dataset.tab = tab.id;
    figures.replaceChildren(
      ...(tab.intro ? [el("p", { class: "intro wide" }, rich(tab.intro))] : []),
      ...items(app, tab, signal),
    );
    scrollTo({ top: 0, behavior: "instant" });
  });
  const showControls = remounting((/** @type {import("../ui/layout.js").Group[] | string[]} */ list, signal) => {
    const isStep = list === placeIn(store.values)?.step.controls;
    const build = (/** @type {import("../ui/layout.js").Group | string} */ item) =>
      typeof item !== "string"
        ? controlGroup(app, item, signal)
        : store.parameters.has(item)
          ? control(app, item, signal)
          : "";
    groups.replaceChildren(...list.map(build));
    groups.scrollTo(0, 0);
    if (!isStep) keepRelevant(app, groups, signal);
  });
  const show = () => {
    const view = VIEWS.find(({ id }) => id === store.get("view")) ?? VIEWS[0];
    const tab = app.isWhole || tabOf(view) === VIEWS[0].tabs[0] ? tabOf(view) : AWAITED;
    showView(view);
    showTab(tab);
    const step = app.presented() && placeIn(store.values)?.step;
    showControls(step ? step.controls : tab.controls);
  };
  store.watch(show);
  app.whole.then(show, () => {});
  addEventListener(
    "keydown",
    ({ key }) =>
      key === "Escape" && !document.querySelector("dialog") && !store.get("lesson") && store.set({ present: "" }),
  );
  return el("main", {}, controls, content);
}

/**
 * Returns a function that calls `mount` when given something new, after aborting the signal of the time before.
 * @template T
 * @param {(subject: T, signal: AbortSignal) => void} mount
 */
function remounting(mount) {
  /** @type {{ subject: T, controller: AbortController } | undefined} */
  let mounted;
  return (/** @type {T} */ subject) => {
    const previous = mounted;
    if (previous?.subject === subject) return;
    mounted = { subject, controller: new AbortController() };
    previous?.controller.abort();
    mount(subject, mounted.controller.signal);
  };
}

/**
 * The tab's figures, run bars and widgets. In presenter mode, one figure hides the others.
 * @param {App} app
 * @param {import("../ui/layout.js").Tab} tab
 * @param {AbortSignal} signal
 */
function items(app, tab, signal) {
  const { store } = app;
  const list = tab.panels.map((item) => (typeof item === "string" ? { id: item } : item));
  const presented = () =>
    list.find(
      (item) =>
        "id" in item &&
        item.id === (store.get("present") || placeIn(store.values)?.step.figure) &&
        (item.when?.(store) ?? true),
    );
  const mark = () => {
    document.body.classList.toggle("presenting", Boolean(presented()));
    document.body.classList.toggle("teaching", Boolean(presented() && placeIn(store.values)));
  };
  app.presented = () => /** @type {{ id: string } | undefined} */ (presented())?.id;
  store.watch(mark, signal);
  /** @type {Record<string, Clock>} */
  const clocks = {};
  const clock = (/** @type {string} */ name) => (clocks[name] ??= new Clock());
  return list.map((item) => {
    const element =
      "id" in item
        ? new Panel(app, item, signal, item.clock ? clock(item.clock) : undefined).element
        : "run" in item
          ? runner(app, item, signal)
          : "player" in item
            ? player(app, clock(item.player), item, signal)
            : item.widget(app, signal);
    store.watch(() => element.classList.toggle("presented", presented() === item), signal);
    const isCrowdedOut = () => {
      const shown = presented() ?? item;
      const playsIt = "player" in item && "clock" in shown && shown.clock === item.player;
      return shown !== item && !("run" in item) && !playsIt;
    };
    return showWhen(app, element, () => (item.when?.(store) ?? true) && !isCrowdedOut(), signal);
  });
}
