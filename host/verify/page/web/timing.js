// The method of `hexcone bench`, by the browser's clock: WebGL's timer queries are mostly off.
import { compile, requireSound } from "page/webgl.js";

const ROUNDS = 5;
// Some browsers' clocks tick only once in a millisecond.
const PASS_MILLISECONDS = 25;
const LONGEST_CHAIN = 16384;
const MOST_DRAWS = 64;
const SWAMPING_SPREAD = 0.5;

/** @param {number[]} samples @param {number} share */
const quantile = (samples, share) =>
  [...samples].sort((a, b) => a - b)[Math.round(share * (samples.length - 1))];

/** @param {string} kind @param {number} side */
function makeColours(kind, side) {
  const pixels = new Float32Array(4 * side * side);
  for (let i = 0; i < side * side; ++i) {
    const [x, y] = [((i % side) + 0.5) / side, (Math.floor(i / side) + 0.5) / side];
    const smooth = [x, y, 1 - (x + y) / 2];
    pixels.set(kind === "noise" ? smooth.map(Math.random) : smooth, 4 * i);
  }
  return pixels;
}

/**
 * The median of each round's own ratio, where both times are known.
 * @param {number[]} times @param {number[]} others
 */
function ratioOf(times, others) {
  const ratios = times.flatMap((time, i) => (time > 0 && others[i] > 0 ? [time / others[i]] : []));
  return ratios.length === 0 ? null : quantile(ratios, 0.5);
}

/**
 * @param {import("page/gpu.js").Gpu} gpu whose input is loaded
 * @param {Race} race @param {string} colours @param {number} pixels
 * @param {() => Promise<void>} pause
 * @returns {Promise<Timing[]>}
 */
async function timeRace(gpu, race, colours, pixels, pause) {
  const { gl } = gpu;
  const programs = race.contenders.map((it) => compile(gl, it.shader));
  let [chain, draws] = [1, 1];
  /** @param {WebGLProgram} program @param {number} length */
  const milliseconds = (program, length) => {
    gl.useProgram(program);
    gl.uniform1i(gl.getUniformLocation(program, "hx_length"), length);
    const start = performance.now();
    for (let draw = 0; draw < draws; ++draw) gpu.draw(1);
    return performance.now() - start;
  };
  // Drivers finish compiling at the first draw.
  for (const program of programs) milliseconds(program, 1);
  const isLongEnough = () =>
    milliseconds(programs[0], chain) - milliseconds(programs[0], 0) >= PASS_MILLISECONDS;
  // Once may be a stall.
  while (draws < MOST_DRAWS && !(isLongEnough() && isLongEnough())) {
    if (chain < LONGEST_CHAIN) chain *= 2;
    else draws *= 2;
  }

  /** @type {number[][][]} For each round and contender: no steps, the chain, and twice the chain. */
  const rounds = [];
  while (rounds.length < ROUNDS) {
    await pause();
    rounds.push(programs.map((it) => [0, chain, 2 * chain].map((n) => milliseconds(it, n))));
  }
  for (const program of programs) gl.deleteProgram(program);
  requireSound(gl);
  // Noise only ever adds time, so the least empty pass is the true one.
  const overhead = Math.min(...rounds.flat().map(([empty]) => empty));
  /** @param {number} contender @param {number} pass */
  const timesOf = (contender, pass) => rounds.map((round) => round[contender][pass] - overhead);
  return race.contenders.map(({ name }, i) => {
    const times = timesOf(i, 1);
    const median = quantile(times, 0.5);
    const spread = (quantile(times, 0.75) - quantile(times, 0.25)) / Math.abs(median);
    return {
      job: race.job,
      colours,
      contender: name,
      chain,
      draws,
      nanoseconds: median > 0 ? (1e6 * median) / (pixels * chain * draws) : null,
      spread,
      ratio: ratioOf(times, timesOf(0, 1)),
      growth: ratioOf(timesOf(i, 2), times),
      swamped: median <= overhead || spread > SWAMPING_SPREAD,
      clock: "wall",
      slots: null,
    };
  });
}

/**
 * @param {import("page/gpu.js").Gpu} gpu @param {Race[]} races @param {boolean} isSoftware
 * @param {Progress} progress
 */
export async function timeRaces(gpu, races, isSoftware, progress) {
  const side = isSoftware ? 128 : 512;
  /** @type {Timing[]} */
  const timings = [];
  let done = 0;
  for (const race of races) {
    for (const colours of ["noise", "smooth"]) {
      const share = done++ / (2 * races.length);
      gpu.load([makeColours(colours, side)], side);
      const pause = () => progress(share, `Timing ${race.job}`);
      timings.push(...(await timeRace(gpu, race, colours, side * side, pause)));
    }
  }
  return timings;
}
