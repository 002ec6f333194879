# A sample problem: change it into your own.
# Indent with spaces. A line that begins with # is a comment.
title: Tie rod

# What differs between variants, with its unit. The values are in variants.csv.
# A plain number is written z: "", and a word steel: text.
given:
  F: kN
  sigma_y: MPa

# What is the same in every variant.
constants:
  n: 1.5

# {{ F }} prints "40 kN" and {{ F.eq }} "F = 40 kN". Mathematics stands between $ signs.
statement: |
  A round steel tie rod is pulled by a force {{ F.eq }}. The yield stress of the steel is
  {{ sigma_y.eq }}, and the safety factor is {{ n.eq }}.

  Choose the diameter $d$ of the rod and find the stress in it.

# figure: rod.png    # your own PNG, JPEG or SVG among the problem's files

# The solution. Units are converted for you, so a formula needs no factor of 1000.
# The student answers the steps with "ask: true". Write decimals with a point.
steps:
  - name: sigma_allow
    label: Allowable stress
    symbol: '[\sigma]'
    formula: sigma_y / n
    unit: MPa
    ask: true

  - name: d_min
    label: Required diameter
    formula: sqrt(4 * F / (pi * sigma_allow))
    unit: mm
    ask: true

  - name: d
    label: Adopted diameter
    standard: Ra40    # a bundled series, or your own list: [10, 12, 16, 20]
    of: d_min
    round: up
    ask: true

  - name: sigma
    label: Stress in the rod
    formula: 4 * F / (pi * d^2)
    unit: MPa
    ask: true

# Answers that you know to be right. The check compares the solution with them.
examples:
  - variant: "00"
    expect: {sigma_allow: 160, d_min: 17.84, d: 18, sigma: 157.2}

# What the statement asks to find. A work with these far off is sent back for revision.
results: [d, sigma]

# "problembank vary", or the editor's button, makes up to 100 variants from these ranges, in place of variants.csv.
vary:
  ranges:
    F: {from: 10, to: 200}
    sigma_y: [220, 240, 260, 280, 300, 320, 340, 360]
  where: [d <= 36*mm]
  keep: ["00"]
