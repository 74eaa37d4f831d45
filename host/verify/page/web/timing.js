// The method of `hexcone bench`, by the browser's clock: WebGL's timer queries are mostly off.
import { compile, requireSound } from "page/webgl.js";

const ROUNDS = 5;
// Some browsers' clocks tick only once in a millisecond.
const PASS_MILLISECONDS = 25;
const LONGEST_CHAIN = 16384;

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
 * @param {import("page/gpu.js").Gpu} gpu whose input is loaded
 * @param {Race} race @param {string} colours @param {number} pixels
 * @param {() => Promise<void>} pause
 * @returns {Promise<Timing[]>}
 */
async function timeRace(gpu, race, colours, pixels, pause) {
  const { gl } = gpu;
  const programs = race.contenders.map((it) => compile(gl, it.shader));
  /** @param {WebGLProgram} program @param {number} chain */
  const milliseconds = (program, chain) => {
    gl.useProgram(program);
    gl.uniform1i(gl.getUniformLocation(program, "hx_length"), chain);
    const start = performance.now();
    gpu.draw(1);
    return performance.now() - start;
  };
  // Drivers finish compiling at the first draw.
  for (const program of programs) milliseconds(program, 1);
  const idle = Math.min(milliseconds(programs[0], 0), milliseconds(programs[0], 0));
  let chain = 2;
  while (chain < LONGEST_CHAIN && milliseconds(programs[0], chain) - idle < PASS_MILLISECONDS)
    chain *= 2;

  /** @type {{ time: number, growth: number }[][]} */
  const rounds = [];
  while (rounds.length < ROUNDS) {
    await pause();
    rounds.push(
      programs.map((program) => {
        const empty = milliseconds(program, 0);
        const time = milliseconds(program, chain) - empty;
        return { time, growth: (milliseconds(program, 2 * chain) - empty) / time };
      }),
    );
  }
  for (const program of programs) gl.deleteProgram(program);
  requireSound(gl);
  return race.contenders.map(({ name }, i) => {
    const times = rounds.map((round) => round[i].time);
    return {
      job: race.job,
      colours,
      contender: name,
      chain,
      nanoseconds: (1e6 * quantile(times, 0.5)) / (pixels * chain),
      spread: (quantile(times, 0.75) - quantile(times, 0.25)) / quantile(times, 0.5),
      ratio: quantile(
        rounds.map((round) => round[i].time / round[0].time),
        0.5,
      ),
      growth: quantile(
        rounds.map((round) => round[i].growth),
        0.5,
      ),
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
