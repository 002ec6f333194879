// Every page of the editor starts here.
import { refresh } from "./beside.js";
import { keepTyping } from "./keeping.js";

for (const part of document.querySelectorAll(".scripted")) part.hidden = false;

const form = document.getElementById("editor");
if (form) keepTyping(form);
else if (document.querySelector(".beside")) refresh();

// The list has its new problems checked, one at a time.
for (const tag of document.querySelectorAll("[data-state]")) {
  const { facts, state } = await (await fetch(tag.dataset.state)).json();
  Object.assign(tag, { textContent: facts[0], className: `tag ${state}` });
}
