import { dataOf, find, make, messageOf } from "page/dom.js";
import { Gpu } from "page/gpu.js";
import { keep, kept } from "page/kept.js";
import { resultsOf } from "page/results.js";
import { runSuite } from "page/suite.js";

const [start, stop, save] = ["start", "stop", "save"].map((id) => find(id, HTMLButtonElement));
const results = find("results", HTMLElement);

/** @param {string} text */
function tell(text) {
  const notice = find("cannot-test", HTMLElement);
  notice.textContent = text;
  notice.hidden = text === "";
}

/** @param {boolean} isRunning */
function showRunning(isRunning) {
  start.hidden = isRunning;
  stop.hidden = !isRunning;
  find("running", HTMLElement).hidden = !isRunning;
  (isRunning ? stop : start).focus();
}

/** A timer would be slowed to one a second in a tab that is not in front. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** @param {GpuReport} report */
function offer(report) {
  results.replaceChildren(...resultsOf(report));
  save.hidden = false;
  save.onclick = () => {
    const file = new Blob([JSON.stringify(report, null, 2), "\n"], { type: "application/json" });
    make("a", { href: URL.createObjectURL(file), download: "hexcone-report.json" }).click();
  };
}

async function test() {
  let isStopped = false;
  stop.onclick = () => {
    isStopped = true;
  };
  /** @type {Progress} */
  const progress = async (share, doing) => {
    find("progress", HTMLProgressElement).value = share;
    find("doing", HTMLElement).textContent = doing;
    await nextTask();
    if (isStopped) throw new Error("You stopped it.");
  };
  tell("");
  showRunning(true);
  /** @type {Gpu | undefined} */
  let gpu;
  try {
    gpu = new Gpu();
    const report = await runSuite(gpu, dataOf("trials"), progress);
    showRunning(false);
    offer(report);
    results.querySelector("h2")?.focus();
    if (!keep(report)) tell("This browser will not keep the result over a reload, so save it.");
  } catch (error) {
    showRunning(false);
    const below = save.hidden ? "" : " Below are the results of the last test that did.";
    tell(`The test did not finish. ${messageOf(error)}${below}`);
  } finally {
    gpu?.close();
  }
}

export function startTester() {
  start.onclick = test;
  const last = kept();
  if (last) offer(last);
  try {
    new Gpu().close();
  } catch (error) {
    start.disabled = true;
    tell(
      `${messageOf(error)} So it cannot be tested, but you can still read and copy the functions.`,
    );
  }
}
