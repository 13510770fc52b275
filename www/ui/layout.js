// The plain description of a view, from which the page lays it out.

/**
 * @typedef {(store: import("../state/store.js").Store) => boolean} Condition
 *
 * @typedef {(app: import("../shell/app.js").App, signal: AbortSignal) => HTMLElement} Widget
 *   Anything that a declaration cannot describe. `signal` aborts when it leaves the page.
 *
 * @typedef {object} Group
 * @property {string} title
 * @property {(string | { key: string, when: Condition } | Widget)[]} items parameters' keys, or widgets
 * @property {Condition} [when]
 * @property {boolean} [collapsed]
 *
 * @typedef {{ id: string, whole?: string, wide?: boolean, narrow?: boolean, height?: "short" | "tall", clock?: string, player?: boolean, label?: string, auto?: boolean, when?: Condition }} FigureItem
 *   A figure that thins its data names in `whole` the one that does not, for its CSV file.
 *   A figure with a `clock` plays its film by it. With `player`, it holds that clock's bar, as in a `PlayerItem`.
 * @typedef {{ player: string, label?: string, auto?: boolean, when?: Condition }} PlayerItem
 *   The bar that plays the clock of this name. With `auto` it starts by itself, unless the user prefers little motion.
 * @typedef {{ run: string, label: string, seconds?: number, when?: Condition }} RunItem
 *   An experiment's Run bar. A run takes at least `seconds`, so that it can be watched.
 *
 * @typedef {object} Tab
 * @property {string} id
 * @property {string} title
 * @property {string} [section] tabs that share one appear as a single tab of this title, with a page for each
 * @property {string} [lead] one plain sentence, set large beside the tabs
 * @property {string} [intro]
 * @property {(store: import("../state/store.js").Store) => Record<string, string>} [onOpen] what else its button sets
 * @property {Group[]} controls
 * @property {(string | FigureItem | RunItem | PlayerItem | { widget: Widget, when?: Condition })[]} panels
 *   in a grid of two columns; a string is a figure's id
 *
 * @typedef {object} View
 * @property {string} id
 * @property {string} title
 * @property {Tab[]} tabs
 * @property {{ label: string, items: { label: string, state: Record<string, string | number>, figure?: string }[] }} [presets]
 *   each sets some of the state, and may name the figure to bring into sight
 * @property {Record<string, string>} [onRecord] what is set when a record is opened in this view
 * @property {boolean} [pin] whether it offers Pin
 */

export {};
