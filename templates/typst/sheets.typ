// Sheets: frames, title blocks, page numbers and footnotes.
#let at(x, y, body) = place(top + left, dx: x, dy: y, body)
#let frame(x, y, width, height, weight) = at(x, y, rect(width: width, height: height, stroke: weight))
#let rule(x1, y1, x2, y2, weight) = place(top + left, line(start: (x1, y1), end: (x2, y2), stroke: weight))

#let stamp-cell(x, y, width, height, lines, size: 9pt, italic: true, centred: true, turn: 0deg) = {
  set text(size: size, style: if italic { "italic" } else { "normal" }, top-edge: ascent, bottom-edge: -descent)
  set par(leading: 0pt)
  let (along, across) = if turn == 0deg { (width, height) } else { (height, width) }
  // The lines are already fitted: spare room keeps a rounding error from wrapping them again.
  let spare = 20mm
  let body = block(
    width: along,
    height: across,
    inset: (left: if centred { -spare } else { cell-inset }, right: -spare),
    align(horizon + if centred { center } else { left }, lines.join(linebreak())),
  )
  at(x + (width - along) / 2, y + (height - across) / 2, rotate(-turn, body))
}

#let page-number(x, y, width, height, side, number) = at(x, y, block(width: width, height: height, {
  align(horizon, para("page-number", alignment: side, first: 0pt, number))
}))

// The mark of the section that starts on this sheet, if one does.
#let opening() = query(<Section>).find(mark => mark.location().page() == here().page())

// The text area of the first sheet is `shortfall` lower than that of the others.
// `start` is a label of its own: to search all sections from every sheet would take quadratic time.
#let section(start, width, height, area, first, later, language, shortfall, body) = page(
  width: width,
  height: height,
  margin: (left: area.x, top: area.y, right: width - area.x - area.width, bottom: height - area.y - area.height),
  header: counter(footnote).update(0),
  background: context {
    [#metadata(none)<Sheet>]
    at(area.x, area.y, block(width: area.width, continuation-line(start)))
    let drawn = if locate(start).page() == here().page() { first } else { later }
    drawn(str(here().page()))
  },
  {
    set text(lang: language)
    [#metadata(shortfall)<Section>#metadata(none)#start]
    if shortfall > 0pt { place(bottom, float: true, clearance: 0pt, block(height: shortfall)) }
    body
  },
)

// Typst puts footnotes below the float that shortens a first sheet, so they are lifted over it. Its own
// separator cannot tell the sheets apart, so the first footnote of a sheet draws the rule.
#let footnote-rule = line(length: 35mm, stroke: 0.5pt)
#set footnote(numbering: number => str(number) + footnote-suffix)
#set footnote.entry(separator: none, clearance: 4mm, gap: 0pt, indent: 0pt)
#show footnote.entry: entry => context {
  let lift = if opening() == none { 0pt } else { opening().value }
  let earlier = query(selector(<FootnoteEnds>).before(here()))
  let number = counter(footnote).at(entry.note.location()).first()
  let body = para("footnote", super(str(number) + footnote-suffix) + h(0.27em) + entry.note.body)
  let is-long = measure(body, width: page.width).height > page.height / 3
  block(breakable: is-long, inset: (top: -lift, bottom: lift), {
    if earlier.len() == 0 or earlier.last().location().page() != here().page() {
      place(top + left, dy: -1.5mm, footnote-rule)
    }
    body
    [#metadata(none)<FootnoteEnds>]
  })
}
