// An invoice's pages. viewer/export/drawing.py gives the texts, as strings: none is ever read as markup.
#let data = json("data.json")

#let ink = rgb("#1b2430")
#let muted = rgb("#535e6d")
#let accent = rgb("#1f4e8c")
#let tint = rgb("#eef3f9")
#let hairline = 0.4pt + rgb("#ccd4de")

#let name = (data.title + " " + data.number).trim()
#set document(title: name, author: if data.author == "" { () } else { data.author })
#set text(font: "Fira Sans", size: 8.8pt, fill: ink, lang: data.language)
#set text(ligatures: false, hyphenate: false, overhang: false, number-width: "tabular")
#set par(leading: 0.52em, spacing: 0.52em, linebreaks: "simple")
#set page(paper: "a4", margin: (x: 18mm, top: 16mm, bottom: 18mm), footer: context {
  set text(size: 7.5pt, fill: muted)
  let last = counter(page).final().first()
  if counter(page).get().first() > 1 and name.len() < 90 { name }
  h(1fr)
  if last > 1 [#data.page #counter(page).display() / #last]
})

// A word longer than its column may break anywhere. Typst would let it run over its neighbour.
#let wrapped(value, longest) = if value.len() <= longest { value } else {
  show regex("\\S{" + str(longest) + ",}"): word => {
    let chunks = word.text.clusters().chunks(6).map(chunk => box(chunk.join())).join()
    // A box keeps the word whole if it fits on a line of its own, but cannot go on to the next page.
    if word.text.len() < 200 { box(chunks) } else { chunks }
  }
  value
}

#let caption(value) = block(below: 2.2mm, sticky: true, text(size: 8.5pt, weight: "semibold", fill: accent, value))

#let pairs(items, label-width, longest) = grid(
  columns: (label-width, 1fr),
  column-gutter: 3mm,
  row-gutter: 0.62em,
  ..for (label, value) in items {
    if label == "" { (grid.cell(colspan: 2, wrapped(value, 90)),) } else {
      (text(fill: muted, wrapped(label, 30)), wrapped(value, longest))
    }
  }
)

#let party(one) = {
  caption(one.heading)
  if one.name != "" { par(text(size: 10pt, weight: "semibold", wrapped(one.name, 40))) }
  for line in one.address { par(wrapped(line, 46)) }
  if one.details.len() > 0 {
    set text(size: 8pt)
    block(above: 2.4mm, pairs(one.details, auto, 36))
  }
}

#let listing(content, longest) = {
  let count = content.headings.len()
  table(
    columns: range(count).map(i => if i == content.wide { 1fr } else { auto }),
    align: range(count).map(i => if i in content.left { left } else { right }),
    inset: (i, _) => (left: if i == 0 { 1.8mm } else { 2.8mm }, right: 1.8mm, y: 1.6mm),
    stroke: (_, y) => (bottom: if y == 0 { 0.8pt + accent } else { hairline }),
    table.header(..content.headings.map(one => text(size: 8pt, weight: "semibold", fill: accent, one))),
    ..for row in content.rows {
      let cells = row.cells.enumerate().map(((i, cell)) => {
        if i == content.wide {
          wrapped(cell, longest)
          if row.details != "" { par(text(size: 7.6pt, fill: muted, wrapped(row.details, longest))) }
        } else if i in content.left and cell.len() > 12 { block(width: 20mm, wrapped(cell, 14)) } else { cell }
      })
      // A row stays on one page, unless it might be longer than a page.
      let all = row.cells.at(content.wide) + row.details
      let long = all.len() > 900 or all.matches("\n").len() > 20
      cells.map(cell => table.cell(breakable: long, cell))
    }
  )
}

#let totals = table(
  columns: (1fr, auto),
  align: (left, right),
  inset: (x: 1.8mm, y: 1.4mm),
  stroke: none,
  ..for row in data.totals {
    if row.strong {
      let strong = text.with(size: 10.5pt, weight: "semibold", fill: accent)
      (row.label, row.amount).map(one => table.cell(fill: tint, inset: (y: 2.4mm), strong(one)))
    } else { (row.label, row.amount) }
  }
)

#grid(
  columns: (1fr, auto),
  column-gutter: 6mm,
  align: (left + bottom, right + bottom),
  text(size: 21pt, weight: "semibold", fill: accent, data.title),
  if data.notice != "" {
    box(stroke: hairline, radius: 3mm, inset: (x: 2.6mm, y: 1.5mm), text(size: 7.5pt, fill: muted, data.notice))
  },
)

#if data.facts.len() > 0 {
  block(above: 5mm, width: 100%, fill: tint, radius: 1.2mm, inset: 3.5mm, {
    let is-short = ((label, value)) => label.clusters().len() <= 26 and value.clusters().len() <= 23
    let short = data.facts.filter(is-short)
    let long = data.facts.filter(pair => not is-short(pair))
    let half = calc.ceil(short.len() / 2)
    let side-by-side = if half > 0 { (pairs(short.slice(0, half), 40mm, 24), pairs(short.slice(half), 40mm, 24)) }
    let label-width = if long.any(((label, _)) => label.len() > 26) { 52mm } else { 40mm }
    let across = if long.len() > 0 { (grid.cell(colspan: 2, pairs(long, label-width, 64)),) }
    // The invoice number comes first, however long it is.
    let cells = if is-short(data.facts.first()) { side-by-side + across } else { across + side-by-side }
    grid(columns: (1fr, 1fr), column-gutter: 8mm, row-gutter: 0.62em, ..cells)
  })
}

#block(above: 6mm, inset: (x: 3.5mm), grid(
  columns: (1fr, 1fr),
  column-gutter: 8mm,
  row-gutter: 5mm,
  ..data.parties.map(party)
))

#for content in (data.lines, data.adjustments) {
  if content.rows.len() > 0 { block(above: 6mm, inset: (x: 1.7mm), listing(content, 36)) }
}

#if data.vat.rows.len() > 6 or data.vat.rows.any(row => row.details.len() > 400) {
  block(above: 5mm, inset: (x: 1.7mm), listing(data.vat, 50))
  block(above: 4mm, inset: (x: 1.7mm), breakable: false, grid(columns: (1fr, 74mm), [], totals))
} else {
  let vat = if data.vat.rows.len() > 0 { text(size: 8pt, listing(data.vat, 20)) }
  block(above: 5mm, inset: (x: 1.7mm), breakable: false, grid(columns: (1fr, 72mm), column-gutter: 10mm, vat, totals))
}

#for section in data.sections {
  block(above: 5mm, inset: (x: 3.5mm), {
    caption(section.heading)
    set text(size: 8.4pt)
    let long-labels = section.pairs.any(((label, _)) => label.len() > 30)
    pairs(section.pairs, if long-labels { 70mm } else { 40mm }, if long-labels { 56 } else { 70 })
  })
}
