// Empty pages, each with a head, a foot and a number, to lay over the report's own.
#set text(7pt, quiet)
#show: wrapping

#for (head, foot, number) in given.pages {
  page(
    header-ascent: 5mm,
    header: grid(
      columns: (55%, 45%),
      align: (left + bottom, right + bottom),
      inset: (bottom: 1mm),
      stroke: (bottom: 0.4pt + rgb("#c9d0d8")),
      given.title, head,
    ),
    footer-descent: 7mm,
    footer: grid(columns: (1fr, auto), foot, number),
    none,
  )
}
