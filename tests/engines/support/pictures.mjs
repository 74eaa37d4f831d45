import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { between, three } from "./oracle.mjs";
import { run, scratchFolder } from "./tools.mjs";

// Colours through other programs. Each argument is a picture of one row, named 0.raw or 1.raw.

const cwd = scratchFolder();
const result = (Type) => new Type(Uint8Array.from(readFileSync(join(cwd, "out.raw"))).buffer);

export const anyCodes = () => three(() => Math.fround(Math.round(between(0, 65535)) / 65535));

/** In floats, since some of its blends overflow in 16 bits. It does not clip those, so this does. */
export const ffmpeg =
  (graph, count = 1) =>
  (rows) => {
    const raw = ["-f", "rawvideo", "-pix_fmt", "gbrpf32le"];
    const inputs = Array.from({ length: count }, (_, i) => {
      const planes = [1, 2, 0].flatMap((channel) => rows.map((row) => row[i][channel]));
      writeFileSync(join(cwd, `${i}.raw`), Float32Array.from(planes));
      return [...raw, "-s", `${rows.length}x1`, "-i", `${i}.raw`];
    });
    run("ffmpeg", ["-y", ...inputs.flat(), "-filter_complex", graph, ...raw, "out.raw"], { cwd });
    const planes = result(Float32Array).map((it) => Math.min(Math.max(it, 0), 1));
    return rows.map((_, i) => [2, 0, 1].map((plane) => planes[plane * rows.length + i]));
  };

function in16Bits(program, words, rows, count) {
  for (let i = 0; i < count; ++i) {
    const codes = rows.flatMap((row) => row[i].map((it) => Math.round(65535 * it)));
    writeFileSync(join(cwd, `${i}.raw`), Uint16Array.from(codes));
  }
  run(program, words, { cwd });
  const codes = result(Uint16Array);
  return rows.map((_, i) => [0, 1, 2].map((channel) => codes[3 * i + channel] / 65535));
}

/** For a filter that takes no floats. */
export const ffmpegIn16Bits = (graph) => (rows) => {
  const raw = ["-f", "rawvideo", "-pix_fmt", "rgb48le"];
  const input = [...raw, "-s", `${rows.length}x1`, "-i", "0.raw"];
  return in16Bits("ffmpeg", ["-y", ...input, "-vf", graph, ...raw, "out.raw"], rows, 1);
};

export const imageMagick = (compose) => (rows) => {
  const form = ["-size", `${rows.length}x1`, "-depth", "16", "-endian", "LSB"];
  const job = ["rgb:0.raw", "rgb:1.raw", "-compose", compose, "-composite", "rgb:out.raw"];
  return in16Bits("convert-im6", [...form, ...job], rows, 2);
};
