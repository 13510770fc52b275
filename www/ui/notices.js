// Messages that concern the whole page.
import { button, el } from "./dom.js";
import { icon } from "./icons.js";

/** Each notice has a topic, and replaces the one before it on that topic. */
export class Notices {
  element = el("div", { class: "notices", "aria-live": "polite" });
  /** @type {Map<string, HTMLElement>} */
  #shown = new Map();

  /**
   * Reports a problem, until it is dismissed.
   * @param {string} topic
   * @param {string} text
   * @param {string[]} [details]
   */
  warn(topic, text, details = []) {
    this.#show(topic, text, details, { class: "notice warning", role: "alert" });
  }

  /**
   * Confirms something, for a few seconds.
   * @param {string} topic
   * @param {string} text
   * @param {string[]} [details]
   */
  tell(topic, text, details = []) {
    const notice = this.#show(topic, text, details, { class: "notice" });
    setTimeout(() => notice.remove(), 4000 + 50 * (text + details.join()).length);
  }

  /**
   * Offers to do something, until it is done or dismissed.
   * @param {string} topic
   * @param {string} text
   * @param {string} label of the button
   * @param {() => void} action
   */
  offer(topic, text, label, action) {
    const accept = button(label, () => {
      this.dismiss(topic);
      action();
    });
    this.#show(topic, text, [], { class: "notice offer" }).lastChild?.before(accept);
  }

  /** @param {string} topic */
  dismiss(topic) {
    this.#shown.get(topic)?.remove();
    this.#shown.delete(topic);
  }

  /**
   * @param {string} topic
   * @param {string} text
   * @param {string[]} details
   * @param {import("./dom.js").Attributes} attributes
   */
  #show(topic, text, details, attributes) {
    this.dismiss(topic);
    const lines = details.length > 8 ? [...details.slice(0, 7), `And ${details.length - 7} more.`] : details;
    const list = lines.length > 0 && el("ul", {}, ...lines.map((line) => el("li", {}, line)));
    const close = button(icon("close"), () => this.dismiss(topic), { class: "quiet", "aria-label": "Dismiss" });
    const notice = el("div", attributes, el("div", {}, el("p", {}, text), list), close);
    this.#shown.set(topic, notice);
    this.element.append(notice);
    return notice;
  }
}
