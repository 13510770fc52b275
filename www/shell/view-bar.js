// A view's tabs, the pages of the present tab, and its presets and Pin.
import { button, el, setAttribute, setText } from "../ui/dom.js";
import { pinButton } from "../ui/pin.js";
import { presetMenu } from "../ui/sidebar.js";

/** @typedef {import("../ui/layout.js").Tab} Tab */

/**
 * @param {import("./app.js").App} app
 * @param {import("../ui/layout.js").View} view
 * @param {() => Tab} currentTab
 * @param {AbortSignal} signal
 */
export function viewBar(app, view, currentTab, signal) {
  const { store } = app;
  const heading = el("h2", { class: "unseen" }, view.title);
  if (view.tabs.length === 1) return [heading];

  /** @type {(title: string, pages: Tab[]) => HTMLElement} */
  const opener = (title, pages) => {
    const isOpen = () => pages.includes(currentTab());
    const element = button(
      title,
      () => isOpen() || store.set({ ...pages[0].onOpen?.(store), tab: pages[0].id, present: "" }),
    );
    store.watch(() => setAttribute(element, "aria-current", isOpen()), signal);
    return element;
  };
  const titleOf = (/** @type {Tab} */ tab) => tab.section ?? tab.title;
  const sections = [...new Set(view.tabs.map(titleOf))].map((title) => ({
    title,
    pages: view.tabs.filter((tab) => titleOf(tab) === title),
  }));
  const tabs = row(
    "tabs",
    view.title,
    sections.map(({ title, pages }) => opener(title, pages)),
  );
  const pageRows = sections
    .filter(({ pages }) => pages.length > 1)
    .map(({ title, pages }) => {
      const element = row(
        "pages",
        `Pages of ${title}`,
        pages.map((page) => opener(page.title, [page])),
      );
      store.watch(() => element.toggleAttribute("hidden", !pages.includes(currentTab())), signal);
      return element;
    });
  const extras = [view.presets && presetMenu(app, view.presets, signal), view.pin && pinButton(app, signal)];
  const lead = el("p", { class: "lead" });
  store.watch(() => setText(lead, currentTab().lead ?? ""), signal);
  return [heading, lead, tabs, el("div", { class: "row" }, ...extras), ...pageRows];
}

/**
 * A row of buttons, along which the arrow keys, Home and End move.
 * @param {string} kind
 * @param {string} label
 * @param {HTMLElement[]} buttons
 */
export function row(kind, label, buttons) {
  const element = el("nav", { class: kind, "aria-label": label }, ...buttons);
  element.addEventListener("keydown", (event) => {
    const here = buttons.findIndex((button) => button === event.target);
    const place = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
    if (place === undefined || event.altKey) return;
    event.preventDefault();
    const next = buttons.at(place % buttons.length);
    next?.focus();
    next?.click();
  });
  return element;
}
