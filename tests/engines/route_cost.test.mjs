// A route takes no more slots than the shader that OpenColorIO generates for it.
// With HEXCONE_ALL_ROUTES set, this counts every pair of spaces, which takes some minutes.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { display, displaySpaces, scene, sceneSpaces, studio } from "./support/studio_config.mjs";
import { hexcone, run, scratchFolder } from "./support/tools.mjs";

const gpus = process.env.HEXCONE_ALL_ROUTES ?? "rdna2";
const file = join(scratchFolder(), "route.glsl");

const slotsOf = (...words) =>
  [...hexcone("cost", "--gpu", gpus, ...words).matchAll(/^\S+ {2,}([\w-]+) +(\d+) /gm)].map(
    ([, gpu, slots]) => ({ gpu, slots: Number(slots) }),
  );

// Each space to and from the first, and to the one three places on.
const routesAmong = (spaces) =>
  spaces.flatMap((from, i) =>
    spaces
      .filter((_, j) => i !== j && (process.env.HEXCONE_ALL_ROUTES || i * j === 0 || j === i + 3))
      .map((to) => [from, to]),
  );

for (const [hub, spaces, levels] of [
  [["linear", scene], sceneSpaces, []],
  [["xyz", display], displaySpaces, ["--white", "100"]],
]) {
  test(`No route beside ${hub[0]} is dearer than OpenColorIO's`, (context) => {
    const dearer = [];
    let counted = 0;
    for (const [from, to] of routesAmong([hub, ...spaces])) {
      const shader = run(studio, [from[1], to[1], "theirs"]);
      // No count shows what a texture costs.
      if (shader.includes("sampler")) continue;
      writeFileSync(file, `${shader}\nvec3 f(vec3 c) { return theirs(vec4(c, 1.0)).rgb; }\n`);
      const theirs = slotsOf("--file", file, "--function", "f");
      for (const [i, { gpu, slots }] of slotsOf(
        "--from",
        from[0],
        "--to",
        to[0],
        ...levels,
      ).entries()) {
        const row = `${from[0]} to ${to[0]} on ${gpu}: ${slots}, theirs ${theirs[i].slots}`;
        context.diagnostic(row);
        if (slots > theirs[i].slots) dearer.push(row);
        ++counted;
      }
    }
    assert.deepEqual(dearer, []);
    assert.ok(counted >= 2);
  });
}
