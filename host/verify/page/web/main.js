import { startBar } from "page/bar.js";
import { goToFunction, startBrowsing } from "page/browse.js";
import { find } from "page/dom.js";
import { startPainting } from "page/painter.js";
import { startShowcase } from "page/showcase.js";
import { follow, hashOf, state } from "page/state.js";
import { startTester } from "page/tester.js";

function showView() {
  for (const view of /** @type {const} */ (["functions", "test"])) {
    const link = find(`${view}-link`, HTMLAnchorElement);
    link.href = hashOf({ ...state, view });
    link.removeAttribute("aria-current");
    if (view === state.view) link.setAttribute("aria-current", "page");
    find(`${view}-view`, HTMLElement).hidden = view !== state.view;
  }
}

// The list goes to its open function last, when all above it has its size.
find("starting", HTMLElement).remove();
follow(showView);
startPainting();
startShowcase(goToFunction);
startBar();
startBrowsing();
startTester();
