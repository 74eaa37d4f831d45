import { breakable, definitions, make, table } from "page/dom.js";

/** @param {Row} row */
const titleOf = (row) => (row.inverse ? `${row.function} and back` : row.function);

/** @param {number} error */
function errorText(error) {
  if (!Number.isFinite(error)) return "not finite";
  return error === 0 ? "0" : error.toExponential(1).replace(".0", "").replace("e+0", "");
}

/** With the fewest digits that give the same fp32 number, as `hexcone eval` takes it. @param {number} value */
function numberText(value) {
  let digits = 1;
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== Math.fround(value))
    ++digits;
  return String(Number(value.toPrecision(digits)));
}

/** @param {number[]} value */
const valueText = (value) => value.map(numberText).join(", ");

/** @param {Row} row */
const failureOf = (row) =>
  make(
    "div",
    { className: "failure" },
    make(
      "h3",
      {},
      `${titleOf(row)}, ${row.precision}: ${row.failed_inputs} of ${row.inputs} inputs fail`,
    ),
    ...row.faults.flatMap(({ what, count, example }) => [
      make("p", {}, `${what}, on ${count} of them`),
      definitions([
        ["input", example.input.map(valueText).join("; ")],
        ["expected", valueText(example.expected)],
        ["actual", valueText(example.actual)],
      ]),
    ]),
  );

/** @param {Probe[]} probes */
function arithmeticOf(probes) {
  /** @type {[string, (probe: Probe) => string][]} */
  const facts = [
    [
      "runs in",
      (it) => ({ 23: "fp32", 10: "fp16" })[it.fraction_bits] ?? `${it.fraction_bits} bits`,
    ],
    ["denormals", (it) => (it.keeps_denormals ? "kept" : "flushed")],
    ["rounding", (it) => it.rounding],
    ["clamp(NaN)", (it) => `${it.clamp_of_nan}`],
  ];
  for (const name of ["division", "inversesqrt", "log2", "exp2", "sin"])
    facts.push([name, (it) => `${it[`${name}_ulp`].toFixed(1)} ULP`]);
  const departures = probes.flatMap(({ precision, outside_specification, against_assumptions }) => [
    ...outside_specification.map(
      (it) => `At ${precision}, ${it}, which is outside the specification.`,
    ),
    ...against_assumptions.map(
      (it) => `At ${precision}, ${it}, which the contracts do not allow for.`,
    ),
  ]);
  return [
    table(
      ["what", ...probes.map((it) => it.precision)],
      facts.map(([name, fact]) => [name, ...probes.map(fact)]),
    ),
    ...departures.map((it) => make("p", {}, it)),
    make(
      "p",
      { className: "faint" },
      `An ULP is the step from one float to the next.${departures.length === 0 ? " The probe found nothing that the contracts do not allow for." : ""}`,
    ),
  ];
}

/** Each race has our form and then the textbook's. @param {Timing[]} timings */
function speedOf(timings) {
  const rows = timings.flatMap((ours, i) => {
    if (i % 2 !== 0) return [];
    const theirs = timings[i + 1];
    const cells = [ours, theirs].map((it) =>
      it.swamped || it.nanoseconds === null ? "swamped" : it.nanoseconds.toPrecision(3),
    );
    const spread = `${Math.round(100 * Math.max(ours.spread, theirs.spread))}%`;
    if (cells.includes("swamped") || theirs.ratio === null) cells.push("", "");
    else cells.push(theirs.ratio.toFixed(2), spread);
    return [[`${ours.job}, ${ours.colours}`, ...cells]];
  });
  return [
    table(["round trip", "ours", "textbook", "ratio", "spread"], rows),
    make(
      "p",
      { className: "faint" },
      "Nanoseconds for one round trip of one pixel. The ratio is the median of each round's own, so on a busy device it differs from that of the columns. Over 1, ours is faster. The spread is the range of the middle half of the rounds. Swamped means that the noise is too large to tell the time. On noise, neighbouring pixels take different branches of the textbook's form.",
    ),
  ];
}

/** @param {GpuReport} report */
function everyCheck({ rows, not_run_at_mediump }) {
  const lines = rows.map((row) => [
    make(
      "span",
      { className: row.passed ? "" : "fail" },
      ...breakable(`${row.passed ? "" : "FAIL "}${titleOf(row)}`),
    ),
    row.precision,
    errorText(row.worst.error),
    errorText(row.bound),
  ]);
  return make(
    "details",
    {},
    make("summary", {}, "Every check"),
    table(["check", "precision", "error", "bound"], lines),
    make(
      "p",
      {},
      `Not run at mediump, where they promise nothing: ${not_run_at_mediump.join(", ")}.`,
    ),
  );
}

/** The verdict comes first, and then the failures. @param {GpuReport} report */
export function resultsOf(report) {
  const { device, rows } = report;
  const failures = rows.filter((row) => !row.passed);
  const tally = `${rows.length - failures.length} passed, ${failures.length} failed`;
  const notes = [
    `Renderer: ${device.renderer}${device.software ? " (software rendering)" : ""}`,
    `Tested: ${new Date(report.run.date).toLocaleString()}`,
  ];
  if (rows.some((row) => row.ran_in_fp32))
    notes.push("This device runs mediump in fp32, so 16-bit floats were not tested.");
  return [
    make("h2", { className: report.passed ? "pass" : "fail", tabIndex: -1 }, tally),
    ...notes.map((it) => make("p", {}, it)),
    ...failures.map(failureOf),
    make("h2", {}, "Arithmetic"),
    ...arithmeticOf(report.probes),
    make("h2", {}, "Speed"),
    ...speedOf(report.timings),
    everyCheck(report),
  ];
}
