// WebKitGTK's MiniBrowser on a virtual screen, driven over WebDriver. It has no services that use the network.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onPath } from "./programs.js";
import { PATIENCE_MS, until } from "./until.js";

/** WebDriver's codes for the keys that are not letters. */
const KEYS = { Tab: "\uE004", Escape: "\uE00C", Home: "\uE011", PageDown: "\uE00F", ArrowRight: "\uE014" };

export const isInstalled = ["WebKitWebDriver", "xvfb-run", "xauth"].every((program) => onPath(program));

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function startDriver(port) {
  const home = mkdtempSync(join(tmpdir(), "goldenpath-webkit-"));
  mkdirSync(join(home, "gtk-3.0"));
  // This is what the page sees as a wish for reduced motion.
  writeFileSync(join(home, "gtk-3.0/settings.ini"), "[Settings]\ngtk-enable-animations=false\n");
  const env = { ...process.env, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  const command = ["--auto-servernum", "--server-args=-screen 0 1600x1100x24", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  // In a process group of its own, so that the screen, the driver and the browser end together.
  const driver = spawn("xvfb-run", command, { env, detached: true, stdio: "ignore" });
  driver.unref();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  process.once("exit", () => {
    if (driver.exitCode === null) process.kill(-driver.pid);
    rmSync(home, { recursive: true, force: true });
  });
}

export async function launch() {
  const port = await freePort();
  startDriver(port);

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE_MS) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  await until("WebKit's driver", () => request("GET", "/status").catch(() => false));
  const { sessionId } = await request("POST", "/session", { capabilities: {} });
  const session = `/session/${sessionId}`;
  const post = (path, body) => request("POST", session + path, body);
  const evaluate = (script, ...args) => post("/execute/sync", { script: `return (${script})(...arguments)`, args });
  const move = ([x, y]) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 0 });

  return {
    async resize(width, height) {
      const [across, down] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await post("/window/rect", { width: width + across, height: height + down });
    },
    goto: (url) => post("/url", { url }),
    reload: () => post("/refresh", {}),
    evaluate,
    press(key) {
      const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }));
      return post("/actions", { actions: [{ type: "key", id: "keys", actions }] });
    },
    drag([start, ...rest]) {
      const actions = [move(start), { type: "pointerDown", button: 0 }, ...rest.map(move), { type: "pointerUp", button: 0 }];
      return post("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    screenshot: async () => Buffer.from(await request("GET", `${session}/screenshot`), "base64"),
    close: () => request("DELETE", session),
  };
}
