// Redraws each diagram as its boxes change. Without it, a diagram is redrawn when the draft is saved.
"use strict";

for (const diagram of document.querySelectorAll(".diagram")) {
  const DRAW_AFTER = 200;
  const picture = diagram.querySelector("img");
  let timer;
  let latest = 0;

  const draw = async () => {
    const turn = ++latest;
    const body = new URLSearchParams([...diagram.querySelectorAll("[name]")].map((box) => [box.name, box.value]));
    const drawn = await fetch(diagram.dataset.draw, { method: "POST", body }).then((r) => r.json()).catch(() => ({}));
    if (turn !== latest) return;
    const own = drawn[diagram.dataset.name];
    picture.classList.toggle("stale", !own);
    if (!own) return;
    Object.assign(picture, { src: own.src, alt: own.alt });
    diagram.querySelector(".legend")?.remove();
  };

  // A constant stretch ends as it starts, unless the student says otherwise.
  const echo = () => {
    for (const stretch of diagram.querySelectorAll(".stretch")) {
      const [start, end] = stretch.querySelectorAll("input");
      end.placeholder = stretch.querySelector("select").selectedIndex === 1 ? start.value : "";
    }
  };

  diagram.addEventListener("input", () => {
    echo();
    clearTimeout(timer);
    timer = setTimeout(draw, DRAW_AFTER);
  });
  echo();
}
