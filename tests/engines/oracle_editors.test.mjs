import { rowsOf, testOracle } from "./support/oracle.mjs";
import { anyCodes, ffmpeg, ffmpegIn16Bits, imageMagick } from "./support/pictures.mjs";

const code = 1 / 65535;
const pairs = rowsOf(() => [anyCodes(), anyCodes()]);

for (const [mode, theirs] of Object.entries({
  add: "Plus",
  subtract: "MinusSrc",
  divide: "DivideSrc",
  linear_burn: "LinearBurn",
  linear_light: "LinearLight",
  vivid_light: "VividLight",
  pin_light: "PinLight",
  hard_mix: "HardMix",
})) {
  const oracle = imageMagick(theirs);
  testOracle({
    calls: `blend_${mode}`,
    note: "by ImageMagick",
    rows: pairs,
    oracle,
    tolerance: code,
  });
}

// FFmpeg's modes differ on which input is the source.
for (const [mode, theirs, inputs] of [
  ["add", "addition", "[0][1]"],
  ["subtract", "subtract", "[0][1]"],
  ["divide", "divide", "[0][1]"],
  ["linear_light", "linearlight", "[1][0]"],
  ["vivid_light", "vividlight", "[1][0]"],
  ["pin_light", "pinlight", "[0][1]"],
  ["hard_mix", "hardmix", "[0][1]"],
]) {
  testOracle({
    calls: `blend_${mode}`,
    note: "by FFmpeg",
    rows: pairs,
    oracle: ffmpeg(`${inputs}blend=all_mode=${theirs}`, 2),
    tolerance: code,
  });
}

// Theirs does not clip what is beyond the input's range until it is beyond black or white.
for (const [black, white, newBlack, newWhite] of [
  [0.2, 0.8, 0, 1],
  [0, 1, 0.2, 0.6],
]) {
  const options = [..."rgb"].map(
    (it) => `${it}imin=${black}:${it}imax=${white}:${it}omin=${newBlack}:${it}omax=${newWhite}`,
  );
  testOracle({
    calls: "levels",
    note: `from ${black} and ${white} to ${newBlack} and ${newWhite}`,
    rows: rowsOf(() => [anyCodes(), [black], [white], [1], [newBlack, newWhite]]),
    oracle: ffmpegIn16Bits(`colorlevels=${options.join(":")}`),
    tolerance: 1.1 * code,
  });
}
