// Shows how each box was read, and saves drafts. The page works without it, by its buttons.
"use strict";

const form = document.getElementById("answers");
const state = document.getElementById("draft-state");
const boxes = [...form.querySelectorAll(".entry :is(input, select):enabled")];
const unread = new Set();
const unsaved = new Set();
const PREVIEW_AFTER = 300;
const SAVE_AFTER = 2500;
const RETRY_AFTER = 10000;
let previewTimer;
let saveTimer;
let saving = Promise.resolve();

function take(waiting) {
  const taken = [...waiting];
  waiting.clear();
  return [taken, new URLSearchParams(taken.map((box) => [box.name, box.value]))];
}

async function post(address, body) {
  const response = await fetch(address, { method: "POST", body, keepalive: true });
  if (!response.ok) throw new Error(response.statusText);
  return response;
}

function show(box, { text, is_readable: isReadable }) {
  const output = document.getElementById(`${box.id}-read`);
  output.textContent = text && isReadable ? `${form.dataset.readAs} ${text}` : text;
  output.className = isReadable ? "" : "bad";
  box.setAttribute("aria-invalid", !isReadable);
}

async function preview() {
  if (!unread.size) return;
  const [taken, body] = take(unread);
  const previews = await post(form.dataset.preview, body).then((r) => r.json()).catch(() => ({}));
  for (const box of taken) {
    if (box.value === body.get(box.name)) show(box, previews[box.name] ?? { text: "", is_readable: true });
  }
}

async function sendDraft() {
  if (!unsaved.size) return;
  const [taken, body] = take(unsaved);
  try {
    await post(form.dataset.draft, body);
    state.textContent = unsaved.size ? "" : form.dataset.saved;
    state.className = "";
  } catch {
    taken.forEach((box) => unsaved.add(box));
    state.textContent = form.dataset.unsaved;
    state.className = "bad";
    saveIn(RETRY_AFTER);
  }
}

// One draft at a time, so that an older text cannot overtake a newer one.
function saveIn(delay) {
  clearTimeout(saveTimer);
  saveTimer = setTimeout(() => (saving = saving.then(sendDraft)), delay);
}

for (const [place, box] of boxes.entries()) {
  box.addEventListener("input", () => {
    if (box.matches("input")) unread.add(box);
    unsaved.add(box);
    state.textContent = "";
    box.closest(".ask").querySelector(".was")?.removeAttribute("hidden");
    clearTimeout(previewTimer);
    previewTimer = setTimeout(preview, PREVIEW_AFTER);
    saveIn(SAVE_AFTER);
  });
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    boxes[place + 1]?.focus();
  });
}

// A phone's keypad has no letters for a unit, and on some no minus.
const keyboard = document.getElementById("keyboard");
const numeric = boxes.filter((box) => box.inputMode === "decimal");
if (keyboard && numeric.length && matchMedia("(pointer: coarse)").matches) {
  let current;
  numeric.forEach((box) => box.addEventListener("focus", () => (current = box)));
  keyboard.hidden = false;
  keyboard.addEventListener("click", () => {
    const isFull = keyboard.getAttribute("aria-pressed") === "false";
    keyboard.setAttribute("aria-pressed", isFull);
    numeric.forEach((box) => (box.inputMode = isFull ? "text" : "decimal"));
    current?.blur();
    current?.focus();
  });
}

document.addEventListener("visibilitychange", sendDraft);
window.addEventListener("pagehide", sendDraft);
form.addEventListener("submit", () => clearTimeout(saveTimer));
document.getElementById("save")?.remove();
