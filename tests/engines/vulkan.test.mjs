import { writeFileSync } from "node:fs";
import { runModules, testTarget } from "./support/target.mjs";
import { run } from "./support/tools.mjs";

testTarget("Vulkan GLSL", "glsl", (job) => {
  for (const { source, result, path, each } of job.cases) {
    writeFileSync(
      path("frag"),
      `#version 450
      ${each((i) => `layout(location = ${i}) in vec4 hx_argument${i};`).join("\n")}
      layout(location = 0) out vec4 colour;
      ${source}
      void main() { colour = vec4(${result}); }`,
    );
    run("glslangValidator", ["-V", path("frag"), "-o", path("spv")]);
    run("spirv-val", ["--target-env", "vulkan1.0", path("spv")]);
  }
  runModules(job);
});
