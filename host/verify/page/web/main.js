import { startBrowsing } from "page/browse.js";
import { find } from "page/dom.js";
import { startTester } from "page/tester.js";

function showView() {
  const view = location.hash === "#test" ? "test" : "functions";
  for (const link of document.querySelectorAll("nav a")) {
    const name = link.getAttribute("href")?.slice(1);
    link.removeAttribute("aria-current");
    if (name === view) link.setAttribute("aria-current", "page");
    find(`${name}-view`, HTMLElement).hidden = name !== view;
  }
}

startBrowsing();
startTester();
addEventListener("hashchange", showView);
showView();
find("starting", HTMLElement).remove();
