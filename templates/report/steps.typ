// The calculation on paper. It is given steps.html, and does for it what sheet.css does on a screen.
#let serif = ("Liberation Serif", "Times New Roman", "DejaVu Serif", "BIZ UDPGothic")
#set sub(typographic: false, size: 0.72em, baseline: 0.18em)
#set super(typographic: false, size: 0.72em, baseline: -0.36em)

#let inline(node) = {
  if type(node) == str { return node }
  if node.tag == "br" { return linebreak() }
  let body = node.children.map(inline).join()
  let kind = node.attrs.at("class", default: node.tag)
  if kind == "i" { text(style: "italic", body) }
  else if kind == "sub" { sub(body) }
  else if kind == "sup" { super(body) }
  else if kind == "b" { text(weight: "bold", body) }
  else if kind == "quiet" { text(0.88em, quiet, body) }
  else if kind == "aside" { h(0.8em, weak: true) + box(text(amber, body)) }
  else if kind == "what" { text(0.92em, body) }
  else if kind.starts-with("math") { text(1.08em, font: serif, body) }
  else { body }
}
#let elements(node) = node.children.filter(child => type(child) != str)

#for part in elements(xml(bytes(given.html)).first()) {
  if part.tag == "h2" {
    block(below: 5pt, text(1.25em, blue, weight: "bold", inline(part)))
  } else if part.tag == "h3" {
    block(above: 9pt, below: 0pt, width: 100%, inset: (bottom: 2.5pt), stroke: (bottom: 0.8pt + ink), sticky: true,
      text(1.02em, weight: "bold", inline(part)))
  } else if part.tag == "table" {
    for row in elements(part) {
      block(breakable: false, spacing: 0pt, inset: (y: 1.9pt), stroke: (bottom: 0.4pt + rgb("#dde2e8")), grid(
        columns: (27.5%, 4.5%, 1fr, 16%),
        column-gutter: (4pt, 4.4pt, 4pt),
        align: (left, right, left, right),
        ..elements(row).map(inline),
      ))
    }
  } else {
    par(inline(part))
  }
}
