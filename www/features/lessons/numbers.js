// The numbers that a figure on the page states, each known by the words before it.

const NUMBER = /(?<![\p{L}\d.,–])−?\d+(?:,\d{3})*(?:\.\d+)?(?![\p{L}\d–×]|\.\d)/gu;
const UNIT = /^(?:%|\s(?:ā|σ|g|s|[cm]?m|in|ft|Hz|kN|kip|mrad)(?![\p{L}/]))/u;
/** How many of the words before a number name it. */
const WORDS = 4;

/**
 * @param {string} id a figure's
 * @returns {{ lead: string, after: string, value: number, unit: string, text: string }[]} `lead` is all the text before
 *   it in its sentence, and `after` the last few words of that which hold no other number
 */
export function numbersIn(id) {
  const panel = [...document.querySelectorAll("[data-figure]")].find(
    (panel) => panel.getAttribute("data-figure") === id,
  );
  const facts = [...(panel?.querySelectorAll(".facts > div") ?? [])].map((fact) =>
    [...fact.children]
      .slice(0, 2)
      .map((part) => part.textContent)
      .join(": "),
  );
  return [...facts, panel?.querySelector(".summary")?.textContent ?? ""].flatMap((line) =>
    [...line.matchAll(NUMBER)].map(({ 0: digits, index }) => {
      const lead = line.slice(0, index).replace(/\s/g, " ").trimEnd();
      const unit = line.slice(index + digits.length).match(UNIT)?.[0] ?? "";
      const after = lead.split(/\d\S*/).at(-1)?.trim().split(" ").slice(-WORDS).join(" ") ?? "";
      return {
        lead,
        after,
        value: Number(digits.replace("−", "-").replaceAll(",", "")),
        unit: unit.trim(),
        text: digits + unit,
      };
    }),
  );
}

/**
 * The first number that follows the words `after`.
 * @param {string} id
 * @param {string} after
 */
export const numberAfter = (id, after) => numbersIn(id).find(({ lead }) => lead.endsWith(after));
