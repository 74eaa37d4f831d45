import { rowsOf, unpack } from "page/columns.js";
import { judge } from "page/judge.js";
import { snippet } from "page/library.js";
import { probe } from "page/probe.js";
import { timeRaces } from "page/timing.js";
import { CompileError } from "page/webgl.js";

const CHECKS_SHARE = 0.75;

/**
 * @param {import("page/gpu.js").Gpu} gpu @param {Check} check
 * @returns {Promise<Verdict>}
 */
async function runCheck(gpu, check) {
  const columns = await unpack(check);
  const kernel = { source: snippet(check.calls, "glsl"), result: check.result };
  const inputs = check.inputs.map((vector) => rowsOf(columns, vector));
  try {
    return judge(check, columns, gpu.run(kernel, check.precision, inputs));
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    // It has no results, and so fails on every input.
    const verdict = judge(
      check,
      columns,
      inputs[0].map(() => Array(4).fill(Number.NaN)),
    );
    verdict.faults[0].what = error.message;
    return verdict;
  }
}

/**
 * @param {import("page/gpu.js").Gpu} gpu @param {Trials} trials @param {Progress} progress
 * @returns {Promise<GpuReport>}
 */
export async function runSuite(gpu, trials, progress) {
  const device = gpu.describe(trials.softwareRenderers);
  await progress(0, "Probing the arithmetic");
  const probes = [
    await probe(gpu, trials.probe, "highp"),
    await probe(gpu, trials.probe, "mediump"),
  ];
  const ignoresMediump = probes[1].fraction_bits === trials.probe.formats.highp.fractionBits;
  /** @type {Row[]} */
  const rows = [];
  for (const check of trials.checks) {
    await progress((CHECKS_SHARE * rows.length) / trials.checks.length, check.title);
    rows.push({
      function: check.calls[0],
      inverse: check.calls[1] ?? null,
      language: trials.dialect,
      precision: check.precision,
      stage: "fragment",
      arithmetic: null,
      ran_in_fp32: check.precision === "mediump" && ignoresMediump,
      bound: check.bound,
      ...(await runCheck(gpu, check)),
      blame: null,
    });
  }
  const timings = await timeRaces(gpu, trials.races, device.software, (share, doing) =>
    progress(CHECKS_SHARE + (1 - CHECKS_SHARE) * share, doing),
  );
  return {
    version: 1,
    run: {
      hexcone: trials.version,
      command: ["hexcone", "page"],
      seed: null,
      date: new Date().toISOString().replace(/\.\d+/, ""),
      system: navigator.userAgent,
    },
    device,
    full: false,
    passed: rows.every((row) => row.passed),
    not_run: [],
    not_run_at_mediump: [...trials.unpromised].sort(),
    probes,
    rows,
    timings,
  };
}
