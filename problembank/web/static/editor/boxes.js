// The boxes of text: line numbers, marked lines, indenting, and steps added by a button.
import { tableIn } from "./pasting.js";

export const boxes = new Map([...document.querySelectorAll("textarea[data-file]")].map((box) => [box.dataset.file, box]));

const rowsOf = (box) => box.previousElementSibling.children;

const PARTS = /((?<=^|\s)#.*)|((?<=^ {0,40}(?:- )?)\w+:(?= |$))|(\{\{.{0,60}?\}\})/;
const LOOKS = ["", "remark", "key", "slot"];

function coloured(line) {
  return line.split(PARTS).map((text = "", place) => {
    const className = LOOKS[place % LOOKS.length];
    return className && text ? Object.assign(document.createElement("span"), { className, textContent: text }) : text;
  });
}

function number(box) {
  const copy = box.previousElementSibling, lines = box.value.split("\n"), rows = [...copy.children];
  if (rows.length !== lines.length) rows.forEach((row) => { row.className = ""; }); // Marks would be off.
  rows.slice(lines.length).forEach((row) => row.remove());
  lines.forEach((text, place) => {
    const row = rows[place] ?? copy.appendChild(document.createElement("div"));
    if (row.textContent !== text) row.replaceChildren(...(box.wrap === "off" ? [text] : coloured(text)));
  });
  box.scrollTo(0, 0);
}

// Unlike setting the value, this leaves the change for Ctrl+Z to take back.
export function insert(box, text) {
  box.focus({ preventScroll: true });
  if (!document.execCommand("insertText", false, text)) {
    box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

export function goTo(file, line) {
  const box = boxes.get(file), lines = box.value.split("\n"), place = Math.min(line, lines.length) - 1;
  const start = lines.slice(0, place).reduce((sum, text) => sum + text.length + 1, 0);
  box.closest("details").open = true;
  box.focus({ preventScroll: true });
  box.setSelectionRange(start + lines[place].length, start + lines[place].length);
  rowsOf(box)[place].scrollIntoView({ block: "center" });
}

export function mark(findings) {
  for (const box of boxes.values()) for (const row of rowsOf(box)) row.className = "";
  for (const { dataset, classList } of [...findings].reverse()) {
    const row = boxes.has(dataset.file) && rowsOf(boxes.get(dataset.file))[dataset.line - 1];
    if (row) row.className = classList.contains("bad") ? "bad" : "part";
  }
}

function indent(event) {
  if (event.key !== "Enter" || event.isComposing || event.ctrlKey || event.altKey) return;
  const box = event.target, line = box.value.slice(0, box.selectionStart).split("\n").pop();
  const depth = /^ *(- (?=\w+:))?/.exec(line)[0].length + (/: *[|>]?$/.test(line) ? 2 : 0);
  event.preventDefault();
  insert(box, "\n" + " ".repeat(depth));
}

// A step goes after the one that holds the cursor, else after the last.
function addStep(text) {
  const box = boxes.get("problem.yaml"), lines = box.value.split("\n");
  const first = lines.findIndex((line) => /^steps *:/.test(line));
  const after = lines.findIndex((line, place) => place > first && /^[^\s#-]/.test(line));
  const end = first < 0 || after < 0 ? lines.length : after;
  const margin = (first >= 0 && lines.slice(first, end).map((line) => /^( *)- /.exec(line)).find(Boolean)?.[1]) ?? "  ";
  const cursor = box.value.slice(0, box.selectionStart).split("\n").length - 1;
  const next = lines.findIndex((line, place) => place > cursor && line.startsWith(`${margin}- `));
  let stop = first >= 0 && cursor > first && next > 0 && next < end ? next : end;
  while (stop > 1 && /^(\s*|#.*)$/.test(lines[stop - 1])) stop -= 1;
  let n = 1;
  while (new RegExp(`\\bx${n}\\b`).test(box.value)) n += 1;
  const step = [`- name: x${n}`, ...text.split("\n").map((line) => `  ${line}`)];
  const at = lines.slice(0, stop).join("\n").length, head = first < 0 ? "\n\nsteps:\n" : "\n\n";
  box.setSelectionRange(at, at);
  insert(box, head + step.map((line) => (first < 0 ? "  " : margin) + line).join("\n"));
  goTo("problem.yaml", stop + head.split("\n").length - 1);
}

for (const [file, box] of boxes) {
  const copy = Object.assign(document.createElement("div"), { className: "copy", ariaHidden: "true" });
  box.before(copy);
  number(box);
  box.addEventListener("input", () => number(box));
  if (box.readOnly) continue;
  if (file.endsWith(".yaml")) box.addEventListener("keydown", indent);
  else box.addEventListener("paste", (event) => {
    const text = tableIn(event.clipboardData.getData("text/html"));
    if (!text) return;
    event.preventDefault();
    insert(box, text);
  });
}

for (const button of document.querySelectorAll("[data-step]")) {
  button.addEventListener("click", () => addStep(button.dataset.step));
}
