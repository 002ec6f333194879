// The findings, the sheet and the key. Each is asked for once at a time, and again if the text has moved on.
import { boxes, goTo, insert, mark } from "./boxes.js";

const panel = document.querySelector(".beside"), find = (id) => document.getElementById(id);
const asked = { tab: "", variant: "" };
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const withAsked = (address, more) => `${address}&${new URLSearchParams({ ...asked, ...more })}`;

function part(name, show) {
  let isAsking = false, isDue = false;
  return async () => {
    isDue = true;
    if (isAsking) return;
    isAsking = find(name).ariaBusy = true;
    while (isDue) {
      isDue = false;
      try {
        const answer = await (await fetch(withAsked(panel.dataset.preview, { part: name }))).json();
        if (answer.busy) isDue = !await pause(1000);
        else if (!isDue) show(answer);
      } catch {
        if (name === "findings") find(name).textContent = panel.dataset.offline;
      }
    }
    isAsking = find(name).ariaBusy = false;
  };
}

const findings = part("findings", ({ html }) => {
  find("findings").innerHTML = html;
  mark(panel.querySelectorAll("[data-file]"));
  const verdict = panel.querySelector(".verdict"), tally = find("tally");
  if (tally) Object.assign(tally, { textContent: verdict.dataset.tally, className: verdict.classList[0] });
});

const sheet = part("sheet", ({ html, fault }) => {
  // A half-typed line should not take the sheet away.
  find("stale").hidden = !(fault && find("variant"));
  if (!find("stale").hidden) return;
  const folds = () => [...panel.querySelectorAll("[data-fold]")], top = panel.scrollTop;
  const open = new Map(folds().map((fold) => [fold.dataset.fold, fold.open]));
  const hadFocus = document.activeElement === find("variant");
  find("sheet").innerHTML = html;
  for (const fold of folds()) fold.open = open.get(fold.dataset.fold) ?? fold.open;
  if (hadFocus) find("variant")?.focus({ preventScroll: true });
  if (find("as-text")) find("as-text").hidden = !find("as-read") || boxes.get("variants.csv").value !== "";
  panel.scrollTop = top;
});

export function refresh(tab = "") {
  asked.tab = tab;
  sheet();
  findings();
}

if (panel) {
  const pdf = find("pdf").href;
  find("pdf").addEventListener("click", () => { find("pdf").href = withAsked(pdf); });
  panel.addEventListener("change", ({ target }) => {
    asked.variant = target.value;
    sheet();
  });
  panel.addEventListener("click", ({ target }) => {
    const place = target.closest("[data-file]")?.dataset;
    if (place) goTo(place.file, Number(place.line));
  });
  find("as-text")?.addEventListener("click", () => {
    const lines = [...find("as-read").rows].map((row) => [...row.cells].map((cell) => cell.textContent).join("\t"));
    insert(boxes.get("variants.csv"), lines.join("\n") + "\n");
  });
}
