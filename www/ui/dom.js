// Builds elements. Text is only ever added as text, so nothing that a user supplies can become markup.

/**
 * @typedef {Node | string | false | null | undefined} Child
 * @typedef {Record<string, string | number | boolean | undefined>} Attributes
 */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes `true` sets an empty one, and `false` or `undefined` leaves it out
 * @param {Child[]} children
 */
export function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {Child} label
 * @param {() => unknown} action
 * @param {Attributes} [attributes]
 */
export function button(label, action, attributes = {}) {
  const element = el("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", () => action());
  return element;
}

/**
 * Text in which `_{…}` is a subscript.
 * @param {string} text
 */
export function rich(text) {
  const fragment = new DocumentFragment();
  fragment.append(...text.split(/_\{([^}]*)\}/).map((part, k) => (k % 2 ? el("sub", {}, part) : part)));
  return fragment;
}

/**
 * Rich text in which no line breaks between a number and its unit, or inside a symbol.
 * @param {string} text
 */
export function sentence(text) {
  const parts = text.split(/([\d.]*\d (?:ā|σ|g|s|[cm]?m|in|Hz|kN|kip)(?![\p{L}\d/²])|P–Δ|n-th)/u);
  return parts.flatMap((part, k) => (k % 2 ? el("span", { class: "quantity" }, part) : [...rich(part).childNodes]));
}

/**
 * The same text without its subscripts' marks, for an attribute or a file.
 * @param {string} text
 */
export function plain(text) {
  return text.replace(/_\{([^}]*)\}/g, "$1");
}

/**
 * Sets an element's text only if it differs, which spares the browser a layout.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== plain(text)) patch(element, [...rich(text).childNodes]);
}

/**
 * Sets an attribute only if it differs, which spares the browser a restyling.
 * @param {Element} element
 * @param {string} name
 * @param {string | boolean} value
 */
export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/**
 * Gives `parent` the children `wanted`, keeping the nodes that differ only in their text. That spares the browser most
 * of a layout, and keeps the focus and the scroll within them.
 * @param {Element} parent
 * @param {Node[]} wanted
 */
export function patch(parent, wanted) {
  const present = [...parent.childNodes];
  for (const surplus of present.splice(wanted.length)) surplus.remove();
  wanted.forEach((node, k) => {
    const old = present[k];
    if (!old) parent.append(node);
    else if (old instanceof Element && node instanceof Element && isAlike(old, node)) patch(old, [...node.childNodes]);
    else if (!(old instanceof Text && node instanceof Text)) old.replaceWith(node);
    else if (old.data !== node.data) old.data = node.data;
  });
}

/**
 * Whether one element can stand for another. A button cannot, because its action does not show.
 * @param {Element} old
 * @param {Element} fresh
 */
function isAlike(old, fresh) {
  if (old.localName !== fresh.localName || old.localName === "button") return false;
  const names = fresh.getAttributeNames();
  return (
    names.length === old.getAttributeNames().length &&
    names.every((name) => old.getAttribute(name) === fresh.getAttribute(name))
  );
}

/**
 * A modal dialog with a title and a Close button. It removes itself when closed.
 * @param {string} title
 * @param {...Child} children
 */
export function showDialog(title, ...children) {
  const close = button("Close", () => dialog.close());
  const dialog = el(
    "dialog",
    { "aria-label": title },
    el("div", { class: "dialog-head" }, el("h2", {}, title), close),
    ...children,
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** @returns {Promise<File[]>} none if the user cancels, in a browser that says so */
export function chooseFiles() {
  // Safari on iOS may drop the choice made in an input that is not in the document.
  document.getElementById("file-picker")?.remove();
  const input = el("input", { id: "file-picker", type: "file", multiple: true, hidden: true });
  (document.querySelector("dialog[open]") ?? document.body).append(input);
  input.click();
  return new Promise((resolve) => {
    for (const type of ["change", "cancel"]) {
      input.addEventListener(type, () => {
        resolve([...(input.files ?? [])]);
        input.remove();
      });
    }
  });
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
