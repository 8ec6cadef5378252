// The report for the audit trail. All its text arrives as data, so none of it is read as markup.
#let data = json("data.json")
#let words = data.words
#let muted = rgb("#5c6678")
#let rule = 0.5pt + rgb("#d8dce3")
#let (red, amber, green, blue) = (rgb("#bc2323"), rgb("#8f5600"), rgb("#15743c"), rgb("#2459d1"))
#let tones = (
  ok: green, partly: amber, review: amber, problems: red, unreadable: red, error: red, warning: amber, note: blue,
)

#set document(title: data.title)
#set text(font: "Fira Sans", size: 9pt, lang: data.language, fill: rgb("#1b2230"))
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 18mm, bottom: 22mm),
  footer: context text(size: 7.5pt, fill: muted)[#data.made #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#set table(stroke: (x, y) => (bottom: rule), inset: (left: 0pt, right: 8pt, y: 3.5pt))
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 15pt, below: 6pt)
// Paths and identifiers have no spaces to break at. A hash stays whole, so that it can be copied.
#show regex("\S{65,}"): long => long.text.clusters().chunks(16).map(part => box(part.join())).join()

#let facts(rows) = table(
  columns: (42mm, 1fr),
  ..rows.map(((label, value)) => (text(fill: muted, label), value)).flatten(),
)

#let listing(columns, titles, rows) = table(
  columns: columns,
  table.header(..titles.map(title => text(fill: muted, title))),
  ..rows.flatten(),
)

#let finding(item, more: none) = block(
  width: 100%,
  breakable: false,
  stroke: (left: 2pt + tones.at(item.severity)),
  inset: (left: 8pt, y: 2pt),
  {
    set par(spacing: 6pt)
    set block(spacing: 6pt)
    par[#text(weight: "bold", fill: tones.at(item.severity), item.severity_label) #h(4pt) #item.message]
    more
    par(text(size: 7.5pt, fill: muted, item.codes))
    if item.accepted != "" { par(text(fill: green, item.accepted)) }
  },
)

#let difference(item) = finding(item, more: {
  let values = ((words.data, item.data), (words.printed, item.printed)).filter(row => row.at(1) != "")
  if values.len() > 0 { facts(values.map(((label, value)) => (label, strong(value)))) }
  if item.image != "" {
    block(stroke: rule, inset: 1pt, image(item.image, width: 140mm, alt: item.caption))
    par(text(size: 7.5pt, fill: muted, item.caption))
  }
})

// A part that was not looked at is left out. One that was looked at and is empty says so.
#let part(title, items, body) = if items != none {
  heading(level: 2, title)
  if items.len() == 0 { text(fill: muted, words.nothing) } else { body(items) }
}

#for invoice in data.invoices {
  pagebreak(weak: true)
  text(fill: muted, weight: "bold", upper(data.title))
  heading(level: 1, invoice.name)
  let tone = tones.at(invoice.verdict)
  block(width: 100%, fill: tone.lighten(91%), radius: 3pt, inset: 9pt, {
    par[#text(weight: "bold", size: 11pt, fill: tone, invoice.verdict_label) #h(8pt) #invoice.verdict_text]
    if invoice.standing != "" { par(strong(invoice.standing)) }
  })
  for (title, rows) in ((words.invoice, invoice.facts), (words.file, invoice.file), (words.checks, invoice.checks)) {
    if rows.len() > 0 { part(title, rows, facts) }
  }
  part(words.differences, invoice.differences, items => items.map(difference).join())
  part(words.findings, invoice.findings, items => items.map(finding).join())
  part(words.decisions, invoice.decisions, rows => listing((28mm, 30mm, 3fr, 2fr), words.decision_columns, rows))
  part(words.edits, invoice.edits, groups => for group in groups {
    block(sticky: true, group.heading)
    if group.rows.len() > 0 { listing((1fr, 1fr, 1fr), words.edit_columns, group.rows) }
  })
}
