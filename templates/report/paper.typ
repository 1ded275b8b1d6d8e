// The start of every Typst document. Its page, fonts and colours are those of print.css and sheet.css.
#let given = json(bytes(sys.inputs.given))
#let (ink, quiet) = ("#1d2733", "#5b6776").map(rgb)
#let sans = ("Liberation Sans", "Arial", "BIZ UDPGothic", "DejaVu Sans")
#let wrapping(body) = { // lets a very long word break anywhere
  show regex("[^\s\p{Han}\p{Hiragana}\p{Katakana}\p{Arabic}\p{Hebrew}\p{Thai}]{24,}"): word => word.text.clusters().map(box).join()
  body
}

#set page("a4", margin: (top: 19mm, right: 15mm, bottom: 17mm, left: 18mm))
#set text(8.2pt, ink, font: sans, lang: given.language, top-edge: 0.93em, bottom-edge: -0.3em, overhang: false)
#set par(leading: 0pt, spacing: 4pt, linebreaks: "simple")
