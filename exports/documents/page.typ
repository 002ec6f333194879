// The look of a PDF. Names in capitals come from model.py.
#let look(body) = {
  set text(font: ("Libertinus Serif", "New Computer Modern"), size: BODY, hyphenate: false)
  set par(leading: 0.55em, spacing: 0.75em)
  set page(paper: "a4", margin: (left: LEFT, right: RIGHT, top: TOP, bottom: BOTTOM))
  show heading.where(level: 1): set text(size: 12pt)
  show heading.where(level: 2): set text(size: BODY)
  body
}

#let tall(body) = {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  body
}

#let small(body) = text(size: SMALL, fill: GREY, body)

#let fitted(path) = context {
  let size = measure(image(path))
  let share = calc.min(1, TEXT_WIDTH / size.width, FIGURE_HEIGHT / size.height)
  image(path, width: share * size.width)
}

#let alone(body) = page(width: auto, height: auto, margin: 0pt, body)

#let picture(path) = block(width: 100%, spacing: 1em, align(center, fitted(path)))

// The footer comes from a file: as a setting it would make every part's styles differ, and Typst
// could reuse no layout.
#let part(title, lang, body) = {
  set document(title: title)
  set text(lang: lang)
  set page(footer: small(grid(
    columns: (1fr, auto),
    gutter: 2em,
    context read("footer.txt"), context counter(page).display("1 / 1", both: true),
  )))
  body
}

#let banner(title, subtitle, facts, code) = block(
  width: 100%,
  stroke: (bottom: 1pt),
  inset: (bottom: 3mm),
  below: 1.1em,
  grid(
    columns: (1fr, auto),
    {
      block(below: 0.8em, text(size: 15pt, weight: "bold", title))
      if subtitle != [] { block(below: 1em, text(fill: GREY, subtitle)) }
      let cells = facts.map(((name, value)) => (text(fill: GREY, name), strong(value)))
      grid(columns: 2, column-gutter: 1em, row-gutter: 0.65em, ..cells.flatten())
    },
    if code != none { pad(left: 4mm, image(code)) },
  ),
)

#let around-head(level) = (above: if level == 1 { 1.7em } else { 1.3em }, below: 0.8em, sticky: true)

#let head(level, aside, body) = grid(
  columns: (1fr, auto),
  gutter: 1em,
  heading(level: level, body), pad(top: 0.2em, small(aside)),
)

#let item(depth, marker, body) = grid(
  columns: (depth * INDENT, 1fr),
  align(right, marker + h(0.5em)), body,
)

#let formula(number, leads, body) = block(
  width: 100%,
  inset: (left: INDENT),
  above: 0.7em,
  below: if leads { 0.7em } else { 1em },
  sticky: leads,
  breakable: false,
  {
    set par(leading: 0.7em)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    body
    if number != "" { place(right + horizon, number) }
  },
)

#let answer-box = rect(width: 100%, height: BOX_HEIGHT - 1mm, stroke: 0.7pt)

#let ruled(widths, aligns, ..cells) = table(
  columns: widths,
  align: aligns.map(side => side + horizon),
  inset: (x: CELL_PADDING, y: 1.4mm),
  stroke: (y: 0.3pt + RULE, x: none),
  ..cells,
)

#let gridded(widths, aligns, fold, ..cells) = text(size: SMALL, table(
  columns: widths,
  align: aligns.map(side => side + horizon),
  inset: (x: CELL_PADDING, y: 1.2mm),
  stroke: (x, _) => (
    left: if fold > 0 and x > 0 and calc.rem(x, fold) == 0 { 1pt } else { 0.3pt + RULE },
    right: if fold > 0 and x + 1 < widths.len() { none } else { 0.3pt + RULE },
    y: 0.3pt + RULE,
  ),
  ..cells,
))

// The shapes of a plate.
#let at(x, y, width, height, body) = place(dx: x, dy: y, block(width: width, height: height, body))

#let frame(x, y, width, height, line) = place(
  dx: x + line / 2,
  dy: y + line / 2,
  rect(width: width - line, height: height - line, stroke: line),
)

// One outline, so that no seams show between the rows.
#let cells(size, bars) = curve(fill: black, ..bars.map(((x, y, length)) => (
  curve.move((x * size, y * size)),
  curve.line(((x + length) * size, y * size)),
  curve.line(((x + length) * size, (y + 1) * size)),
  curve.line((x * size, (y + 1) * size)),
  curve.close(mode: "straight"),
)).flatten())

#let words(x, y, width, height, size, side, shaded, body) = place(dx: x, dy: y, {
  set par(leading: 0.4em)
  set text(size)
  set align(side + horizon)
  block(width: width, height: height, fill: if shaded { luma(220) }, body)
})

#let fitted-words(wraps, x, y, width, height, points, side, shaded, body) = context {
  set par(leading: 0.4em)
  let size = points
  if wraps {
    while size > 4pt and measure(text(size, body), width: width).height > height {
      size -= 0.5pt
    }
  } else {
    size *= calc.min(1, width / (measure(text(size, body)).width + 1pt))
  }
  words(x, y, width, height, size, side, shaded, body)
}
