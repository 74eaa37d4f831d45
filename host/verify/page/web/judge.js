// Compares results with limits that the C++ judge worked out. No rule or measure is stated here.
import { rowsOf } from "page/columns.js";

// Expectation::Promise, in host/verify/conformance/judge.hpp.
const [BOUNDED, BOUNDED_BEYOND_DOMAIN] = [0, 1];

/**
 * @param {Check} check @param {Float64Array[]} columns @param {number} row @param {number[]} actual
 * @param {number} bound the error that the tolerances stand for
 */
function compare(check, columns, row, actual, bound) {
  let error = 0;
  let isWithin = true;
  for (const [i, { period, slack }] of check.components.entries()) {
    const difference = actual[i] - columns[check.expected[i]][row];
    const move = period ? difference - period * Math.round(difference / period) : difference;
    const excess = Math.abs(move) - slack;
    if (excess <= 0) continue;
    const tolerance = columns[(move < 0 ? check.below : check.above)[i]][row];
    isWithin &&= excess <= tolerance;
    error = Math.max(error, bound === 0 ? excess : (bound * excess) / tolerance);
  }
  return { error, isWithin };
}

/**
 * @param {Check} check @param {Float64Array[]} columns @param {number} row @param {number[]} actual
 * @returns {{ error: number, isMeasured: boolean, breaches: string[] }}
 */
function examine(check, columns, row, actual) {
  if (!actual.every(Number.isFinite))
    return { error: Number.POSITIVE_INFINITY, isMeasured: true, breaches: ["NaN or infinity"] };
  const promise = columns[check.promise][row];
  if (promise !== BOUNDED && promise !== BOUNDED_BEYOND_DOMAIN)
    return { error: 0, isMeasured: false, breaches: [] };
  const { error, isWithin } = compare(
    check,
    columns,
    row,
    actual,
    promise === BOUNDED ? check.bound : check.beyond,
  );
  if (promise === BOUNDED_BEYOND_DOMAIN) {
    const breaches = isWithin ? [] : ["the error is over the bound for beyond the domain"];
    return { error, isMeasured: false, breaches };
  }
  const broken = check.rules.filter(({ low, high, wantsWholeNumbers }) =>
    actual.some(
      (it, i) =>
        it < columns[low[i]][row] ||
        it > columns[high[i]][row] ||
        (wantsWholeNumbers && !Number.isInteger(it)),
    ),
  );
  const breaches = broken.map((rule) => rule.breach);
  if (!isWithin) breaches.unshift("the error is over the bound");
  return { error, isMeasured: true, breaches };
}

/**
 * @param {Check} check @param {Float64Array[]} columns @param {number[][]} results
 * @returns {Verdict}
 */
export function judge(check, columns, results) {
  const inputs = check.inputs.map((vector) => rowsOf(columns, vector));
  const expected = rowsOf(columns, check.expected);
  /** @type {Verdict["faults"]} */
  const faults = [];
  /** @type {Sample | undefined} */
  let worst;
  let failed = 0;
  for (const [row, result] of results.entries()) {
    const actual = result.slice(0, check.components.length);
    const { error, isMeasured, breaches } = examine(check, columns, row, actual);
    const sample = { error, input: inputs.map((it) => it[row]), expected: expected[row], actual };
    if (isMeasured && (!worst || error > worst.error)) worst = sample;
    if (breaches.length > 0) ++failed;
    for (const what of breaches) {
      const fault = faults.find((it) => it.what === what);
      if (fault) {
        ++fault.count;
        if (error > fault.example.error) fault.example = sample;
      } else {
        faults.push({ what, count: 1, example: sample });
      }
    }
  }
  if (!worst) throw new Error(`No input of ${check.title} lies in its domain.`);
  return { passed: failed === 0, inputs: results.length, failed_inputs: failed, worst, faults };
}
