import { wgsl } from "./index.js";

export const weslBundle = { name: "hexcone", edition: "2026_pre", modules: { "lib.wgsl": wgsl } };
