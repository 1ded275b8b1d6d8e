// A member's calculation on paper, from the blocks of assessments/report/blocks.py.
#let (blue, amber, rule) = ("#1f5f94", "#8a5200", "#dde2e8").map(rgb)
#let (number-width, title-width, result-width) = (6mm, 49mm, 30mm)
#let math-width = 177mm - number-width - title-width - result-width - 12pt

#set enum(spacing: 1.6pt, body-indent: 0.3em)
#show heading.where(level: 1): set text(12pt)
#show heading.where(level: 2): set text(10.25pt, blue)
#show heading.where(level: 3): set text(8.4pt)
#show heading: set block(above: 9pt, below: 3pt)
#show math.equation: set text(8.4pt, top-edge: "bounds", bottom-edge: "bounds")

// Only typeset.py writes what is evaluated here. A long fraction cannot wrap, and is made smaller.
#let set-out(source) = {
  let body = eval("$display(" + source + ")$")
  if source.len() < 110 { return body }
  context {
    let share = math-width / measure(body).width
    if share >= 1 { box(body) } else if share > 0.72 { box(scale(share * 100%, reflow: true, box(width: measure(body).width, body))) } else { body }
  }
}

#let step(one) = block(breakable: false, spacing: 0pt, inset: (y: 1.8pt), stroke: (bottom: 0.4pt + rule), grid(
  columns: (number-width, title-width, 1fr, result-width),
  column-gutter: 4pt,
  align: (right + horizon, left + horizon, left + horizon, right + horizon),
  text(0.85em, quiet)[(#one.number)],
  text(0.92em, one.title) + if one.source != "" { [ ] + text(0.78em, quiet, one.source) },
  {
    set par(leading: 3pt)
    set-out(one.symbol + if one.formula != none { " = " + one.formula } else { "" })
    if one.numbers != none { [ ] + box(set-out("= " + one.numbers)) }
    for (word, aside) in one.asides { [ ] + h(0.5em) + box(text(amber, text(0.9em, word) + [ ] + set-out(aside))) }
  },
  eval("$= bold(" + one.value + ")$") + if one.unit == "°" { one.unit } else { [ ] + box(one.unit) },
))

#let draw(one) = {
  if one.kind == "heading" { return heading(level: one.level, bookmarked: one.level < 3, one.text) }
  if one.kind == "paragraph" { return par(wrapping(if one.quiet { text(0.88em, quiet, one.text) } else { one.text })) }
  if one.kind == "list" { return enum(..one.entries) }
  if one.kind == "drawing" { return image(bytes(one.svg), format: "svg", width: 100%) }
  if one.kind == "steps" { return one.steps.map(step).join() }
  if one.kind == "pair" {
    return block(breakable: false, spacing: 3pt, grid(columns: (1fr, 1fr), gutter: 13pt, ..one.halves.map(draw)))
  }
  set text(0.92em)
  block(spacing: 3pt, table(
    columns: (1fr,) * one.texts + (auto,) * (one.heads.len() - one.texts),
    align: (x, y) => if x < one.texts { left } else { right } + if y == 0 { bottom } else { top },
    stroke: (_, y) => (bottom: if y == 0 { 0.8pt + ink } else { 0.4pt + rule }, top: if y == 1 { 0.8pt + ink } else { none }),
    inset: (x: 4pt, y: 1.4pt),
    table.header(..one.heads.map(strong)),
    ..one.rows.flatten().map(wrapping),
  ))
}

#heading(level: 1, wrapping(given.title))
#given.blocks.map(draw).join()
