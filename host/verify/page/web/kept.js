// The last report, kept for as long as the tab is.
import { find } from "page/dom.js";

/** Another version's report would not be of these functions. */
const key = `hexcone ${find("version", HTMLElement).textContent} report`;

/** A failure is often a NaN or an infinity, which JSON has no word for. @param {GpuReport} report */
export function keep(report) {
  const text = JSON.stringify(report, (_, it) =>
    typeof it === "number" && !Number.isFinite(it) ? { notFinite: `${it}` } : it,
  );
  try {
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, text);
    return true;
  } catch {
    // Storage is full, or turned off.
    return false;
  }
}

/** @returns {GpuReport | null} */
export function kept() {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null", (_, it) =>
      it?.notFinite ? Number(it.notFinite) : it,
    );
  } catch {
    return null;
  }
}
