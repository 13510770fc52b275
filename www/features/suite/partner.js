// The control that shows which record the chosen one is paired with, and corrects that.
import { BUILT_IN } from "../../state/library.js";
import { el } from "../../ui/dom.js";
import { followTable } from "./served.js";
import { setOwn, settingsOf } from "./settings.js";

/** @type {import("../../ui/layout.js").Widget} */
export function partnerChooser(app, signal) {
  const { library, store } = app;
  const select = el("select", { name: "partner", id: "partner" });
  /** @param {import("../../../pkg/peakscope.js").FigureTable | undefined} table */
  const show = (table) => {
    const others = [BUILT_IN, ...library.entries, ...library.examples].filter(
      ({ id }) => id !== store.number("record"),
    );
    const partner = others.find(({ id }) => id === table?.rows[0]?.[0].value);
    select.replaceChildren(
      el("option", { value: "none" }, "Nothing"),
      ...others.map(({ id, name }) => el("option", { value: id }, name)),
    );
    select.value = String(partner?.id ?? "none");
  };
  followTable(app, "suite.partner", show, signal);
  select.addEventListener("change", () => {
    const [chosen, other] = [store.get("record"), select.value];
    const parted = [...settingsOf(store)].filter(
      ([, { partner }]) => partner !== "none" && [chosen, other].includes(partner),
    );
    /** @type {[string, string][]} */
    const partners = [...parted.map(([id]) => /** @type {[string, string]} */ ([id, ""])), [chosen, other]];
    if (other !== "none") partners.push([other, chosen]);
    setOwn(
      store,
      partners.map(([id, partner]) => [id, { partner }]),
    );
  });
  const head = el("div", { class: "control-head" }, el("label", { for: select.id }, "Paired with"), select);
  return el("div", { class: "control choice", "data-key": "partner" }, head);
}
