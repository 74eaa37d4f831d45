import { rowsOf, unpack } from "page/columns.js";

/** @typedef {(kernel: string, rows: number[][]) => number[][]} Call */

/** @param {Call} call @param {number} most */
function fractionBits(call, most) {
  const rows = Array.from({ length: most }, (_, i) => [1, 2 ** -(i + 1), 1]);
  const lost = call("basics", rows).findIndex(([sum], i) => sum !== 1 + rows[i][1]);
  return lost < 0 ? most : lost;
}

/** @param {Call} call @param {number} bits @param {boolean} isSingle */
function habits(call, bits, isSingle) {
  const step = 2 ** -bits;
  const [quarter, most, negative, denormal, nan] = call("basics", [
    [1, 0.25 * step, 1],
    [1, 0.75 * step, 1],
    [-1, -0.75 * step, 1],
    [isSingle ? 2 ** -126 : 2 ** -14, 0.5, 4],
    [0, 0, 0],
  ]);
  const moves = [quarter[0] - 1, most[0] - 1, -1 - negative[0]].map((it) => it / step).join();
  const rounding = { "0,1,1": "nearest", "0,0,0": "towards zero" }[moves] ?? "other";
  return { keeps_denormals: denormal[1] !== 0, rounding, clamp_of_nan: nan[3] };
}

/** @param {Call} call @param {ProbeTrial} trial */
async function accuracy(call, trial) {
  const columns = await unpack(trial);
  const errors = call(trial.kernel, rowsOf(columns, trial.rows)).map((result, row) => {
    const error = Math.abs(result[trial.component] - columns[trial.exact][row]);
    return Number.isNaN(error) ? Number.POSITIVE_INFINITY : error;
  });
  return {
    worst: Math.max(...errors.map((error, row) => error / columns[trial.ulp][row])),
    isOver: errors.some((error, row) => error > columns[trial.allowed][row]),
    startsExact: errors[0] === 0,
  };
}

/**
 * What the device's arithmetic does, by the plan of host/verify/conformance/probe_plan.hpp.
 * @param {import("page/gpu.js").Gpu} gpu @param {Trials["probe"]} plan @param {Precision} precision
 */
export async function probe(gpu, { floor, kernels, formats }, precision) {
  /** @type {Call} */
  const call = (kernel, rows) =>
    gpu.run(kernels[kernel], precision, [rows, rows.map(() => [floor])]);
  const bits = fractionBits(call, formats.highp.fractionBits);
  const isSingle = bits === formats.highp.fractionBits;
  /** @type {Probe} */
  const found = {
    precision,
    fraction_bits: bits,
    ...habits(call, bits, isSingle),
    outside_specification: [],
    against_assumptions: [],
  };
  const least = formats[precision].fractionBits;
  if (bits < least)
    found.outside_specification.push(`a sum has ${bits} bits of fraction, not ${least}`);
  if (!Number.isFinite(found.clamp_of_nan)) found.against_assumptions.push("clamp passes NaN on");
  for (const trial of formats[isSingle ? "highp" : "mediump"].trials) {
    const { worst, isOver, startsExact } = await accuracy(call, trial);
    found[`${trial.name}_ulp`] = worst;
    if (trial.inexactAtStart && !startsExact) found.against_assumptions.push(trial.inexactAtStart);
    const list = precision === "highp" ? found.outside_specification : found.against_assumptions;
    if (isOver) list.push(`${trial.name} is off by ${worst.toPrecision(3)} ULP`);
  }
  return found;
}
