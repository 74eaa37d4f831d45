import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { crc32, deflateSync } from "node:zlib";
import { codesOf, openPage } from "./support/browser.mjs";
import { hexcone, scratchFolder } from "./support/tools.mjs";

const folder = scratchFolder();
const page = await openPage();

const longs = (...numbers) =>
  Buffer.concat(numbers.map((it) => Buffer.from([it >>> 24, it >>> 16, it >>> 8, it])));

function chunk(type, data) {
  const summed = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([longs(data.length), summed, longs(crc32(summed))]);
}

/** 16 levels of each channel, one pixel for each colour. */
function gridWith(chunks) {
  const rows = Array.from({ length: 64 }, (_, y) => [
    0,
    ...Array.from(
      { length: 192 },
      (_, i) => 17 * (((64 * y + Math.floor(i / 3)) >> (4 * (i % 3))) & 15),
    ),
  ]);
  return Buffer.concat([
    Buffer.from([137, 80, 78, 71, 13, 10, 26, 10]),
    chunk("IHDR", [...longs(64, 64), 8, 2, 0, 0, 0]),
    ...chunks,
    chunk("IDAT", deflateSync(Buffer.from(rows.flat()))),
    chunk("IEND", []),
  ]);
}

async function worstDifference(chromiums, ours = chromiums) {
  writeFileSync(join(folder, "in.png"), gridWith(ours));
  hexcone("apply", join(folder, "in.png"), join(folder, "out.png"), "--filter", "none", "--cpu");
  const drawn = await codesOf(page, gridWith(chromiums));
  const applied = await codesOf(page, readFileSync(join(folder, "out.png")));
  return Math.max(...drawn.map((code, i) => Math.abs(code - applied[i])));
}

const gamma = (value) => chunk("gAMA", longs(value));
const cicp = (primaries, curve) => chunk("cICP", [primaries, curve, 0, 1]);
const srgb = chunk("sRGB", [0]);
const srgbPoints = chunk("cHRM", longs(31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000));
const p3Points = chunk("cHRM", longs(31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000));
const d50Points = chunk("cHRM", longs(34570, 35850, 64000, 33000, 21000, 71000, 15000, 6000));

// Chromium ignores a cHRM with no gAMA, and a cICP of narrow range. It takes sRGB's cHRM with
// a gAMA of 1/2.2 for that plain power, and we for sRGB. tests/image has those.
for (const [name, chunks] of Object.entries({
  "a gAMA of 1": [gamma(100000)],
  "a gAMA of 1/1.8": [gamma(55556)],
  "a gAMA of 1/2.2": [gamma(45455)],
  "sRGB's cHRM and a gAMA of 1/1.8": [srgbPoints, gamma(55556)],
  "P3's cHRM and gAMA": [p3Points, gamma(45455)],
  "a cHRM with another white": [d50Points, gamma(55556)],
  "sRGB before cHRM and gAMA": [srgb, p3Points, gamma(100000)],
  "cICP before sRGB": [cicp(12, 13), srgb],
  "cICP before gAMA": [cicp(1, 13), gamma(100000)],
  "an unknown cICP before gAMA": [cicp(99, 99), gamma(100000)],
  ...Object.fromEntries(
    [4, 5, 6, 7, 8, 9, 11, 12, 22].map((it) => [`primaries ${it}`, [cicp(it, 13)]]),
  ),
  ...Object.fromEntries([1, 4, 5, 6, 8, 14, 15].map((it) => [`curve ${it}`, [cicp(1, it)]])),
})) {
  test(`A PNG with ${name} is within a code of what Chromium draws`, async () => {
    const worst = await worstDifference(chunks);
    assert.ok(worst <= 1, `off by ${worst}`);
  });
}

/** How far Chromium draws a picture that was written in that space from its sRGB, on average. */
async function meanDifference(space, extension, { isTagged = true } = {}) {
  const [plain, written, other] = ["in.png", `out.${extension}`, "other.png"].map((it) =>
    join(folder, it),
  );
  writeFileSync(plain, gridWith([]));
  // Away from black, where a code of a wide space is many of sRGB's.
  hexcone("apply", plain, written, "--filter", "contrast(0.5)", "--to", space, "--cpu", "--force");
  if (!isTagged) hexcone("apply", written, other, "--from", "srgb", "--cpu", "--force");
  const drawn = await codesOf(page, readFileSync(isTagged ? written : other));
  // From the file, so that what JPEG loses is no part of it.
  hexcone("apply", written, other, "--from", space, "--cpu", "--force");
  const right = await codesOf(page, readFileSync(other));
  return drawn.reduce((sum, code, i) => sum + Math.abs(code - right[i]), 0) / (0.75 * drawn.length);
}

for (const space of ["display-p3", "a98-rgb", "prophoto-rgb", "bt1886", "rec2020", "slog3"]) {
  test(`Chromium draws what is written in ${space} as its sRGB`, async (context) => {
    for (const extension of ["png", "jpg", "webp"]) {
      const mean = await meanDifference(space, extension);
      context.diagnostic(`${extension}: off by ${mean.toFixed(2)} codes`);
      assert.ok(mean < 1, `${extension} is off by ${mean}`);
    }
    assert.ok((await meanDifference(space, "png", { isTagged: false })) > 2);
  });
}

for (const space of ["pq", "hlg"]) {
  test(`Chromium draws our ${space} as it draws a bare cICP chunk`, async () => {
    const [plain, written] = ["in.png", "out.webp"].map((it) => join(folder, it));
    const bare = gridWith([cicp(9, space === "pq" ? 16 : 18)]);
    writeFileSync(plain, bare);
    const right = await codesOf(page, bare);
    for (const file of [written, `${written}.png`]) {
      hexcone("apply", plain, file, "--to", space, "--force");
      const drawn = await codesOf(page, readFileSync(file));
      assert.ok(Math.max(...drawn.map((code, i) => Math.abs(code - right[i]))) <= 1, file);
    }
  });
}

test("A tag that is ignored shows", async () => {
  assert.ok((await worstDifference([cicp(12, 13)], [])) > 1);
});
