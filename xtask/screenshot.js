// Takes the manual's pictures again, from the build in pkg/: `node xtask/screenshot.js`.
import { join } from "node:path";
import { launch, ROOT } from "../tests/browser/site.js";

/** The link that each picture shows. */
const PICTURES = {
  overview: "",
  lesson: "lesson=spectrum&step=3",
  record: "view=record&tab=spectrum",
  design: "view=design",
};

const site = await launch();
for (const [name, state] of Object.entries(PICTURES)) {
  const page = await site.open(state, { viewport: { width: 1440, height: name === "overview" ? 900 : 780 } });
  await page.screenshot({ path: join(ROOT, "docs", "pictures", `${name}.png`) });
}
await site.close();
