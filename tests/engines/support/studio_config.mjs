// OpenColorIO's studio config: the program that runs it, and the spaces that we share with it.
import { join } from "node:path";
import { build, root, run, scratchFolder } from "./tools.mjs";

const conda = join(build, "engines/conda");
export const studio = join(scratchFolder(), "convert");
run("g++", [
  ...["-std=c++20", "-isystem", join(conda, "include"), "-o", studio],
  join(root, "tests/engines/studio_config/convert.cpp"),
  ...[`-L${conda}/lib`, `-Wl,-rpath,${conda}/lib`, "-lOpenColorIO"],
]);

// Our name, theirs, and how far apart the results may be. OpenColorIO works in fp32, and has some
// curves as tables.
export const scene = "Linear Rec.709 (sRGB)";
export const sceneSpaces = [
  ["srgb", "sRGB Encoded Rec.709 (sRGB)"],
  ["display-p3", "sRGB Encoded P3-D65"],
  ["a98-rgb", "Gamma 2.2 Encoded AdobeRGB"],
  ["bt1886", "Gamma 2.4 Encoded Rec.709"],
  ["gamma2.2:acescg", "Gamma 2.2 Encoded AP1"],
  // Theirs is the smooth curve that BT.709's rounded constants stand for.
  ["bt709", "Camera Rec.709", 3e-4],
  ["p3", "Linear P3-D65"],
  ["rec2020", "Linear Rec.2020"],
  ["xyz", "CIE XYZ-D65 - Scene-referred"],
  ["acescg", "ACEScg"],
  ["aces2065", "ACES2065-1"],
  ["acescct", "ACEScct"],
  ["acescc", "ACEScc"],
  ["logc3", "ARRI LogC3 (EI800)"],
  ["logc4", "ARRI LogC4"],
  ["slog3", "S-Log3 S-Gamut3.Cine"],
  ["vlog", "V-Log V-Gamut"],
  ["clog3", "CanonLog3 CinemaGamut D55"],
  ["log3g10", "Log3G10 REDWideGamutRGB"],
  ["apple-log", "Apple Log"],
];

// Their 1 is 100 cd/m2. PQ magnifies fp32's rounding, in theirs as in ours.
export const display = "CIE XYZ-D65 - Display-referred";
export const displaySpaces = [
  ["pq", "Rec.2100-PQ - Display", 3e-4],
  ["pq:p3", "ST2084-P3-D65 - Display", 3e-4],
  ["hlg", "Rec.2100-HLG - Display", 2e-5],
  ["gamma2.6:p3", "P3-D65 - Display", 2e-5],
];
