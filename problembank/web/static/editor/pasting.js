// A table from Word or Excel. Its plain text loses merged cells and makes 103 of 10³; its HTML does not.
const PLAIN = "0123456789+-−–", RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻";
const SYMBOL = "abgdezhqiklmnxprstufcywDGQLPSFYW", GREEK = "αβγδεζηθικλμνξπρστυφχψωΔΓΘΛΠΣΦΨΩ";
const NUMBER = /^[-+−–]?\d[\d\s.,]*$/;
const WIDEST = 200;

const swapped = (text, from, to) => [...text].map((sign) => to[from.indexOf(sign)] ?? sign).join("");

function textOf(cell) {
  for (const part of cell.querySelectorAll("sup")) part.replaceWith(swapped(part.textContent, PLAIN, RAISED));
  for (const part of cell.querySelectorAll("[data-look], [face]")) {
    const isGreek = /(^|[;\s])font-family:\s*["']?Symbol/i.test(part.dataset.look) || /^symbol/i.test(part.face);
    if (isGreek) part.replaceWith(swapped(part.textContent, SYMBOL, GREEK));
  }
  for (const part of cell.querySelectorAll("br, p")) part.after(" ");
  return cell.textContent.replace(/\s+/g, " ").trim();
}

// A merged number stands for each cell that it covers; a merged heading is written once.
export function tableIn(html) {
  const unstyled = html.replace(/<style[^]*?<\/style>/gi, "").replace(/\sstyle=/gi, " data-look=");
  const rows = [...new DOMParser().parseFromString(unstyled, "text/html").querySelectorAll("tr")];
  const grid = rows.map(() => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top][left] !== undefined) left += 1;
      const text = textOf(cell), width = Math.min(cell.colSpan, WIDEST);
      grid.slice(top, top + Math.max(cell.rowSpan, 1)).forEach((line, down) => {
        for (let across = 0; across < width; across += 1) {
          line[left + across] = NUMBER.test(text) || !(down || across) ? text : "";
        }
      });
      left += width;
    }
  });
  return grid.flat().length > 1 ? grid.map((line) => Array.from(line).join("\t")).join("\n") + "\n" : "";
}
