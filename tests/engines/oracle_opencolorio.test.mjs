import { join } from "node:path";
import { anyColour, apart, between, rowsOf, testOracle, three } from "./support/oracle.mjs";
import { root, run } from "./support/tools.mjs";

const ocio =
  (name, isInverse = false) =>
  (rows) => {
    const input = JSON.stringify({ name, isInverse, rows });
    return JSON.parse(
      run("/usr/bin/python3", [join(root, "tests/engines/opencolorio.py")], { input }),
    );
  };

// OpenColorIO works in fp32 as well.
const tolerance = 1e-5;
const signal = () => between(0, 1);
const light = () => Math.fround(2 ** between(-14, 6));

function testCurve(name, theirs, spread) {
  testOracle({
    calls: `${name}_to_linear`,
    rows: rowsOf(() => [spread(signal)]),
    oracle: ocio(theirs),
    tolerance,
  });
  testOracle({
    calls: `linear_to_${name}`,
    rows: rowsOf(() => [spread(light)]),
    oracle: ocio(theirs, true),
    tolerance,
  });
}

testCurve("acescct", "CURVE - ACEScct-LOG_to_LINEAR", three);
// Theirs changes the primaries too, which leaves only greys alone.
testCurve("logc3", "ARRI_ALEXA-LOGC-EI800-AWG_to_ACES2065-1", (make) => Array(3).fill(make()));

const colours = rowsOf(() => [anyColour()]);
const toRec709 = "UTILITY - ACES-AP1_to_LINEAR-REC709_BFD";
testOracle({ calls: "acescg_to_linear", rows: colours, oracle: ocio(toRec709), tolerance });
testOracle({ calls: "linear_to_acescg", rows: colours, oracle: ocio(toRec709, true), tolerance });

const fromDisplay = (name) => ocio(`DISPLAY - CIE-XYZ-D65_to_${name}`, true);
testOracle({
  calls: "bt1886_to_linear linear_to_xyz",
  rows: colours,
  oracle: fromDisplay("REC.1886-REC.709"),
  tolerance,
});
testOracle({
  calls: "gamma_to_linear linear_to_xyz",
  rows: colours.map(([it]) => [it, [2.2]]),
  oracle: fromDisplay("G2.2-REC.709"),
  tolerance,
});

// Their 1 is 100 cd/m2. PQ magnifies fp32's rounding, in theirs as in ours.
const scaled = (oracle, factor) => (rows) =>
  oracle(rows).map((it) => it.map((value) => factor * value));
testOracle({
  calls: "pq_to_linear",
  rows: colours,
  oracle: scaled(ocio("CURVE - ST-2084_to_LINEAR"), 0.01),
  distance: apart(0.01),
  tolerance: 2e-4,
});
testOracle({
  calls: "hlg_to_display rec2020_to_linear linear_to_xyz",
  rows: colours.map(([it]) => [it, [1000]]),
  oracle: scaled(fromDisplay("REC.2100-HLG-1000nit"), 100),
  distance: apart(100),
  tolerance,
});

for (const [calls, style] of [
  ["cdl", "CDL_ASC"],
  ["cdl_unclamped", "CDL_NO_CLAMP"],
]) {
  testOracle({
    calls,
    rows: rowsOf(() => [
      anyColour(),
      three(() => between(0, 2)),
      three(() => between(-0.3, 0.3)),
      three(() => between(0.5, 3)),
      [between(0, 2)],
    ]),
    oracle: ocio(style),
    tolerance: 2e-5,
  });
}

testOracle({
  calls: "exposure",
  rows: rowsOf(() => [three(light), [between(-10, 10)]]),
  oracle: ocio("exposure"),
  tolerance,
});
testOracle({
  calls: "log_contrast",
  rows: rowsOf(() => [three(light), [between(0.25, 1.7)], [between(0.05, 1)]]),
  oracle: ocio("contrast"),
  tolerance,
});
testOracle({
  calls: "lift_gamma_gain",
  rows: rowsOf(() => [
    anyColour(),
    three(() => between(-0.3, 0.3)),
    three(() => between(0.5, 2)),
    three(() => between(0.5, 2)),
  ]),
  oracle: ocio("lift_gamma_gain"),
  tolerance: 2e-5,
});
