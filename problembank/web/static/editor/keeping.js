// What is typed goes to the server within a second. While it cannot, it waits in this browser.
import { refresh } from "./beside.js";
import { boxes } from "./boxes.js";

const DELAY = 700, RETRY = 5000;

export function keepTyping(form) {
  const status = document.getElementById("status"), tab = form.elements.tab.value;
  const shelf = `unsaved ${form.dataset.keep} `, fields = () => [...new FormData(form)].filter(([, value]) => typeof value === "string");
  let typed = 0, sent = 0, timer, isUnsaved = "unsaved" in form.dataset, isLeaving = false, turn = Promise.resolve();

  async function post(entries) {
    const body = new FormData();
    entries.forEach(([name, value]) => body.append(name, value));
    body.set("csrf_token", form.elements.csrf_token.value);
    return (await fetch(form.dataset.keep, { method: "POST", body })).json();
  }

  // After logging in anew, in another tab, the form needs that login's token.
  async function renewToken() {
    const page = new DOMParser().parseFromString(await (await fetch(form.action)).text(), "text/html");
    const token = page.querySelector("#editor [name=csrf_token]").value;
    for (const input of document.getElementsByName("csrf_token")) input.value = token;
  }

  function tell(text, isBad = false) {
    Object.assign(status, { textContent: text, className: isBad ? "bad" : "" });
  }

  async function send() {
    const reached = typed, entries = fields();
    try {
      const answer = await post(entries).catch(() => renewToken().then(() => post(entries)));
      if (answer.error) return tell(answer.error, true);
      [sent, isUnsaved] = [reached, answer.unsaved];
      if (sent === typed) localStorage.removeItem(shelf + tab);
      history.replaceState(null, "", isUnsaved ? `?tab=${tab}` : location.pathname);
      tell(isUnsaved ? status.dataset.kept : "");
      return true;
    } catch {
      tell(status.dataset.lost, true);
      timer = setTimeout(keep, RETRY);
    }
  }

  function flush() {
    clearTimeout(timer);
    return turn = turn.then(send);
  }

  async function keep() {
    if (await flush()) refresh(tab);
  }

  async function sendLeftovers() {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(shelf) && key !== shelf + tab);
    for (const key of keys) {
      if (!(await post(JSON.parse(localStorage.getItem(key)))).error) localStorage.removeItem(key);
    }
    if (keys.some((key) => !(key in localStorage)) && !typed) location.reload(); // It now offers them.
  }

  form.addEventListener("input", ({ target }) => {
    if (!target.dataset.file) return;
    typed += 1;
    clearTimeout(timer);
    timer = setTimeout(keep, DELAY);
    localStorage.setItem(shelf + tab, JSON.stringify(fields().filter(([name]) => name !== "csrf_token")));
  });

  form.addEventListener("change", ({ target }) => target.type === "file" && form.requestSubmit());

  // The page is left only when the server is known to answer.
  form.addEventListener("submit", async (event) => {
    if (isLeaving) return;
    event.preventDefault();
    const active = document.activeElement;
    if (!await flush() || isLeaving) return;
    const place = { top: scrollY - form.offsetTop, file: active.dataset.file, at: active.selectionStart };
    if (active.dataset.file) sessionStorage.setItem(form.action, JSON.stringify(place));
    isLeaving = true;
    setTimeout(() => form.requestSubmit(event.submitter));
  });

  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.code !== "KeyS") return;
    event.preventDefault();
    form.requestSubmit();
  });
  addEventListener("beforeunload", (event) => sent < typed && event.preventDefault());
  addEventListener("pageshow", () => { isLeaving = false; });

  // A work takes the saved version, so what is on the screen is saved first.
  document.querySelector("[data-saved-only]")?.addEventListener("click", (event) => {
    if (!isUnsaved && sent === typed) return;
    event.preventDefault();
    form.requestSubmit(document.getElementById("save-and-compose"));
  });

  const place = JSON.parse(sessionStorage.getItem(form.action)), box = boxes.get(place?.file);
  sessionStorage.removeItem(form.action);
  if (box) {
    box.closest("details").open = true;
    box.focus({ preventScroll: true });
    box.setSelectionRange(place.at, place.at);
    scrollTo(0, place.top + form.offsetTop);
  }
  if (isUnsaved) keep();
  else refresh();
  sendLeftovers().catch(console.warn);
}
