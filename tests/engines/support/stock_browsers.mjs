// Debian's own browsers, by Puppeteer: Playwright drives only its own build of Firefox.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { modules, scratchFolder } from "./tools.mjs";

const puppeteer = createRequire(import.meta.url)(join(modules, "puppeteer-core"));

// Both are told that this is the loopback address. Unlike localhost, it is not a secure origin.
const HOST = "hexcone.test";
export const PATIENCE = 180_000;

// Neither keeps a page that is left, so Back builds it anew, as it does on a phone short of memory.
const OPTIONS = {
  Chromium: {
    executablePath: "/usr/bin/chromium",
    args: [
      "--no-sandbox",
      "--no-proxy-server",
      "--use-angle=swiftshader",
      "--enable-unsafe-swiftshader",
      "--disable-features=BackForwardCache",
      `--host-resolver-rules=MAP ${HOST} 127.0.0.1`,
    ],
  },
  Firefox: {
    browser: "firefox",
    executablePath: "/usr/bin/firefox-esr",
    extraPrefsFirefox: {
      "browser.sessionhistory.max_total_viewers": 0,
      "network.dns.localDomains": HOST,
      "network.proxy.type": 0,
      "webgl.force-enabled": true,
    },
  },
};
export const browserNames = Object.keys(OPTIONS);

/** Starts a browser, and a plain HTTP server for `files`, by path. `stop` ends both. */
export async function startBrowser(name, files) {
  const server = createServer(({ url }, response) => {
    response.writeHead(url in files ? 200 : 404, { "content-type": "text/html; charset=utf-8" });
    response.end(files[url]);
  }).listen(0, "127.0.0.1");
  // Even without a window, Firefox has WebGL only on a display.
  const screen = spawn("Xvfb", ["-displayfd", "1"]);
  const stopServers = () => {
    screen.kill();
    server.close();
    server.closeAllConnections();
  };
  try {
    const [[display]] = await Promise.all([once(screen.stdout, "data"), once(server, "listening")]);
    const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, HOME: scratchFolder() };
    const browser = await puppeteer.launch({ ...OPTIONS[name], env, timeout: PATIENCE });
    const origin = `http://${HOST}:${server.address().port}`;
    return { browser, origin, stop: () => browser.close().finally(stopServers) };
  } catch (error) {
    stopServers();
    throw error;
  }
}
