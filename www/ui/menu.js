// A button that drops down a list of others.
import { button, el } from "./dom.js";

/** Pixels kept between a menu and the edge of the screen. */
const MARGIN = 8;

/**
 * @param {Node} face
 * @param {string} label
 * @param {HTMLElement[]} items
 */
export function menu(face, label, items) {
  const list = el("div", { class: "menu-items", hidden: true }, ...items);
  /** @param {boolean} isOpen */
  const show = (isOpen) => {
    list.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
    if (isOpen) fit(list, opener);
    if (isOpen) addEventListener("pointerdown", closeIfOutside);
    else removeEventListener("pointerdown", closeIfOutside);
  };
  /** @param {Event} event */
  const closeIfOutside = ({ target }) => {
    if (!(target instanceof Node && element.contains(target))) show(false);
  };
  const close = () => {
    show(false);
    opener.focus();
  };
  const opener = button(face, () => show(list.hidden), {
    class: "quiet",
    "aria-label": label,
    title: label,
    "aria-expanded": "false",
  });
  const element = el("div", { class: "menu" }, opener, list);
  list.addEventListener("click", close, { capture: true });
  element.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !element.contains(relatedTarget)) show(false);
  });
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || list.hidden) return;
    event.stopPropagation();
    close();
  });
  return element;
}

/**
 * Opens `list` downwards, or upwards if it fits better there, and never past the edge of the screen.
 * @param {HTMLElement} list
 * @param {HTMLElement} opener
 */
function fit(list, opener) {
  const { top, bottom } = opener.getBoundingClientRect();
  const [above, below] = [top - MARGIN, innerHeight - bottom - MARGIN];
  const isUpward = list.scrollHeight > below && above > below;
  list.classList.toggle("upward", isUpward);
  list.style.maxHeight = `${isUpward ? above : below}px`;
}
