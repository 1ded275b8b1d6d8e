// A member's sheet on paper. It is given the elements of sheet.html, and does for them what sheet.css does.
#let serif = ("Liberation Serif", "Times New Roman", "DejaVu Serif", "BIZ UDPGothic")
#let (blue, amber, rule) = ("#1f5f94", "#8a5200", "#dde2e8").map(rgb)
#let tones = ( // of the ground and of the text
  pass: ("#e4f4ea", "#175e33"),
  fail: ("#fce9e7", "#9c1f18"),
  error: ("#fff0d6", "#7a4800"),
  retrofit-pass: ("#dcebf5", "#1b4f7a"),
)
#let levels = ( // of a warning: its ground, its edge and its word
  critical: ("#fce9e7", "#b3261e", "#9c1f18"),
  caution: ("#fff8ec", "#d98a1a", "#8a5200"),
  note: ("#ffffff", "#dde2e8", "#5b6776"),
)
#let tone(name) = tones.at(name, default: ("#e8ebef", "#3c4654")).map(rgb)

#set sub(typographic: false, size: 0.72em, baseline: 0.18em)
#set enum(spacing: 1.6pt, body-indent: 0.3em)
#set table(stroke: (_, _) => (bottom: 0.4pt + rule), inset: (x: 4pt, y: 2pt))
#show heading.where(level: 1): set text(14.8pt)
#show heading.where(level: 2): set text(10.25pt, blue)
#show heading.where(level: 3): set text(8.4pt)
#show heading: set block(above: 10pt, below: 4pt)

#let plain(node) = if type(node) == str { node } else { node.children.map(plain).join(default: "") }
#let rows(node) = if node.tag == "tr" { (node.children,) } else { node.children.map(rows).join(default: ()) }

// Columns share the width as in a browser: none is narrower than its longest word, or than a number.
#let widths(rows, cells, room) = {
  let widest(contents) = calc.max(..contents.map(body => measure(body).width)) + 8.5pt
  let unbroken(cell) = if cell.tag == "td" and cell.classes == ("n",) { (plain(cell),) } else {
    plain(cell).split(regex("[ \p{Han}\p{Hiragana}\p{Katakana}]")).sorted(key: str.len).slice(-1) + ("MMMM",)
  }
  let columns = range(rows.first().len())
  let most = columns.map(i => calc.min(widest(cells.map(row => row.at(i))), room))
  if most.sum() <= room { return most.map(width => width / 1pt * 1fr) }
  let least = columns.map(i => widest(rows.map(row => unbroken(row.at(i))).join().map(strong)))
  least = least.zip(most).map(pair => calc.min(..pair))
  let share = calc.max(room - least.sum(), 0pt) / calc.max(most.sum() - least.sum(), 1pt)
  least.zip(most).map(((low, high)) => (low + share * (high - low)) / 1pt * 1fr)
}

#let data(node, draw) = layout(room => {
  let (rows, has-head) = (rows(node), node.children.first().tag == "thead")
  let cells = rows.enumerate().map(((y, row)) => row.map(cell => {
    let body = align(if "n" in cell.classes { right } else { left }, draw(cell))
    if cell.tag == "td" { body } else if has-head { text(0.92em, weight: "bold", body) } else { text(quiet, body) }
  }))
  set table(inset: (x: 4pt, y: 0.9pt)) if "inputs" in node.classes
  table(
    columns: if "terms" in node.classes { (11em, 1fr) } else { widths(rows, cells, room.width) },
    align: (_, y) => if has-head and y == 0 { bottom } else { top },
    ..if has-head { (table.hline(y: 1, stroke: 0.8pt + ink),) },
    // Only a long spectrum may run over a page.
    ..for (row, bodies) in rows.zip(cells) {
      bodies.map(table.cell.with(breakable: row.any(cell => plain(cell).len() > 500)))
    },
  )
})

#let steps(node, draw) = {
  block(spacing: 0pt, sticky: true, line(length: 100%, stroke: 0.8pt + ink))
  for row in rows(node) {
    block(breakable: false, spacing: 0pt, inset: (y: 1.9pt), stroke: (bottom: 0.4pt + rule), grid(
      columns: (27.5%, 4.5%, 1fr, 16%),
      column-gutter: 4pt,
      align: (left, right, left, right),
      ..row.map(draw),
    ))
  }
}

#let figures(node, draw) = block(spacing: 6pt, grid(
  columns: (1fr,) * rows(node).first().len(),
  inset: (x: 6pt, y: 3pt),
  stroke: (_, _) => (left: 1.5pt + rule),
  ..rows(node).first().map(cell => {
    text(1.5em, draw(cell.children.first())) + linebreak() + text(quiet, cell.children.slice(1).join())
  }),
))

// A band across the page that opens with a word in bold.
#let band(node, draw, word, ..look) = block(width: 100%, breakable: false, ..look, {
  word(draw(node.children.first())) + h(0.5em) + node.children.slice(1).map(draw).join()
})

#let draw(node) = {
  if type(node) == str { return node }
  let (tag, classes, children) = (node.tag, node.classes, node.children)
  if tag == "br" { return linebreak() }
  if tag == "svg" { return block(spacing: 2pt, image(bytes(children.first()), format: "svg", width: 100%)) }
  if tag == "ol" { return enum(..children.map(draw)) }
  if "steps" in classes { return steps(node, draw) }
  if "figures" in classes { return figures(node, draw) }
  if "data" in classes { return block(spacing: 0pt, data(node, draw)) }
  if "pair" in classes {
    let halves = grid(columns: (1fr, 1fr), gutter: 13pt, ..rows(node).first().map(draw))
    return block(breakable: "whole" not in classes, above: if "whole" in classes { 10pt } else { 0pt }, halves)
  }
  if "verdict" in classes {
    let (ground, colour) = tone(classes.slice(1).join("-").replace("retrofit-fail", "fail"))
    return text(1.08em, colour, band(node, draw, upper, fill: ground, inset: (x: 8pt, y: 5pt), spacing: 5.5pt))
  }
  if "warning" in classes {
    let (ground, edge, colour) = levels.at(classes.last()).map(rgb)
    let look = (fill: ground, stroke: (left: 2pt + edge), inset: (x: 7pt, y: 2.5pt))
    return text(if "note" in classes { quiet } else { ink }, band(node, draw, text.with(colour), spacing: 4pt, ..look))
  }

  let body = children.map(draw).join(default: [])
  if tag == "i" { return text(style: "italic", body) }
  if tag == "b" { return text(weight: "bold", body) }
  if tag == "sub" { return sub(body) }
  // Moved, as super() sets a power within a power on the same line.
  if tag == "sup" { return box(move(dy: -0.36em, text(size: 0.72em, body))) }
  if tag == "h1" or "notes" in classes { body = wrapping(body) }
  if tag in ("h1", "h2", "h3") { return heading(level: int(tag.last()), bookmarked: tag != "h3", body) }
  if "quiet" in classes or "caption" in classes { body = text(0.88em, quiet, body) }
  if "math" in classes { return text(1.08em, font: serif, body) }
  if "what" in classes { return text(0.92em, body) }
  if "aside" in classes { return h(0.8em, weak: true) + box(text(amber, body)) }
  if "drawing" in classes { return pad(x: 10%, body) }
  if "whole" in classes { return block(breakable: false, above: 10pt, width: 100%, body) }
  if "badge" in classes {
    let (ground, colour) = tone(classes.last())
    return box(fill: ground, radius: 2pt, inset: (x: 4pt), outset: (y: 0.5pt), text(0.92em, colour, strong(body)))
  }
  if tag == "p" { return block(width: 100%, spacing: 4pt, if "caption" in classes { align(center, body) } else { body }) }
  body
}

#draw(given.sheet)
