import { flags, writeProgram } from "../support/metal.mjs";
import { testTarget } from "../support/target.mjs";
import { run } from "../support/tools.mjs";

const arm = ["--target=aarch64-linux-gnu", "-march=armv8.2-a+fp16", "-static"];
// Metal converts between no two vectors unasked. Its suffix h is one that C++ keeps for itself.
const asMetal = ["-flax-vector-conversions=none", "-Wno-user-defined-literals"];

testTarget("Metal in half, as C++ for Arm,", "metal/half", (job) => {
  writeProgram(job);
  run("clang++", [...arm, ...flags, ...asMetal, "main.metal", "-o", "main"], { cwd: job.folder });
  run("qemu-aarch64", ["main"], { cwd: job.folder });
});
