// Drives WebKitGTK through WebDriver, on a virtual display. Playwright cannot drive the WebKit that Debian ships.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Calls `attempt` until it gives something. */
async function eventually(attempt, describe) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await pause(200)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(await describe());
}

export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", process.env.WEBKIT ?? "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  await once(driver, "spawn");
  const stop = () => process.kill(-driver.pid);
  async function send(path, body, method = "POST") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}. ${value.message}`);
    return value;
  }

  const isReady = () => send("/status", undefined, "GET").catch(() => false);
  const { sessionId } = await eventually(isReady, () => "WebKit's driver did not start.")
    .then(() => send("/session", { capabilities: {} }))
    .catch((error) => {
      stop();
      throw error;
    });
  const session = `/session/${sessionId}`;
  const evaluate = (expression) => send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });
  return {
    evaluate,
    open: (url) => send(`${session}/url`, { url }),
    until: (condition) =>
      eventually(
        () => evaluate(condition),
        async () => `Never true: ${condition}\n${await evaluate("document.body.innerText")}`,
      ),
    close: () => send(session, undefined, "DELETE").finally(stop),
  };
}
