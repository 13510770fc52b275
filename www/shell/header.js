// The bar across the top: the views, and what applies to all of them.
import { licences, OFFLINE_COPY } from "../delivery/assets.js";
import { showLessons } from "../features/lessons/list.js";
import { openFiles, saveFile } from "../features/sharing/file.js";
import { copyLink, fullLink } from "../features/sharing/link.js";
import { unitsButton } from "../features/suite/units.js";
import { keepingSettings } from "../state/processing.js";
import { VIEWS } from "../views/index.js";
import { button, chooseFiles, el, showDialog, setAttribute } from "../ui/dom.js";
import { showGlossary } from "../ui/help/cards.js";
import { icon } from "../ui/icons.js";
import { menu } from "../ui/menu.js";
import { row } from "./view-bar.js";

/** @param {import("./app.js").App} app */
export function header(app) {
  const { store, appearance } = app;
  const views = VIEWS.map(({ id, title }) => {
    const tab = button(title, () => store.get("view") === id || store.set({ view: id, tab: "", present: "" }));
    store.watch(() => setAttribute(tab, "aria-current", store.get("view") === id ? "page" : "false"));
    return tab;
  });
  const theme = button("", () => appearance.toggleTheme());
  appearance.watch(() => (theme.textContent = appearance.isDark ? "Light theme" : "Dark theme"));
  const more = menu(icon("menu"), "More", [
    button("Copy link", () => share(app), { class: "narrow-only" }),
    button("Open a record or saved file…", async () => openFiles(app, await chooseFiles())),
    button("Save to a file", () => saveFile(app)),
    button("Stored data…", () => app.memory.show()),
    button("Glossary", () => showGlossary(store)),
    unitsButton(app),
    theme,
    button("Licences", () => showLicences()),
    ...(OFFLINE_COPY
      ? [button("Download for offline use", () => el("a", { href: OFFLINE_COPY, download: true }).click())]
      : []),
  ]);
  const actions = [
    button("Lessons", () => showLessons(app), { class: "lessons", title: "New to the subject? Start here." }),
    button("Copy link", () => share(app), { class: "wide-only" }),
    button("Reset", () => reset(app), {
      title:
        "Return every setting to its default, but for the units and the processing of your own records. Back undoes this.",
    }),
  ];
  const brand = el("h1", {}, icon("logo"), "Peakscope");
  return el(
    "header",
    {},
    button("Skip to the plots", () => document.querySelector(/** @type {"div"} */ (".figures"))?.focus(), {
      class: "skip",
    }),
    brand,
    row("views", "Views", views),
    el("div", { class: "actions" }, ...actions, more),
    app.notices.element,
  );
}

/** @param {import("./app.js").App} app */
function reset({ store, notices }) {
  const place = { view: store.get("view"), tab: store.get("tab"), present: store.get("present") };
  const units = store.get("system") === "us" ? { system: "us" } : undefined;
  store.replace(keepingSettings({ ...place, ...units }, store.values, store.parameters));
  notices.dismiss("link");
  // Entries that were refused never reached the state, so their fields must be told.
  document.dispatchEvent(new Event("reset"));
}

/** @param {import("./app.js").App} app */
function share(app) {
  const { library, store } = app;
  const needsRecords =
    library.entries.length > 0 && (store.get("view") === "record" || Boolean(library.find(store.number("record"))));
  return copyLink(app, fullLink(app), needsRecords);
}

async function showLicences() {
  const text = await licences().catch(
    () => "The licences could not be loaded. They are in licences.txt, beside the engine.",
  );
  showDialog("Licences", el("pre", { class: "licences", tabindex: 0, role: "group", "aria-label": "Licences" }, text));
}
