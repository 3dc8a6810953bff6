// Tables. An extra column of no width holds a strut, which gives a row its least height.
#let cell(x, y, body, borders: ("rest",), breakable: false, ..options) = grid.cell(
  x: x,
  y: y,
  breakable: breakable,
  stroke: borders.map(side => (side, table-rule)).to-dict(),
  ..options,
  body,
)

#let strut(x, y, height, breakable) = grid.cell(x: x, y: y, inset: 0pt, breakable: breakable, block(height: height))

// Rows that a cell of no width spans stay on one page.
#let bond(x, y, rows) = grid.cell(x: x, y: y, rowspan: rows, inset: 0pt, breakable: false, none)

// Room for the continuation line.
#let headroom(columns, height) = grid.cell(x: 0, y: 0, colspan: columns, inset: 0pt, block(height: height))

// The bulk of a long table: its text takes the settings of the whole grid, which are those of `para`.
#let plain(x, y, side, body) = grid.cell(
  x: x,
  y: y,
  breakable: false,
  stroke: table-rule,
  align: horizon + sides.at(side),
  body,
)

#let ruled(widths, padding, ..rows) = {
  let style = styles.table-cell
  set text(top-edge: ascent, bottom-edge: -descent)
  set par(leading: style.pitch - single-line)
  align(center, styled(style, grid(
    columns: widths,
    inset: (x: padding, y: padding / 3 + table-rule / 2),
    align: horizon,
    ..rows,
  )))
}

// The repeated head leaves room for the continuation line, and the sheet prints it there, between these
// two marks. So no row's place depends on a page number, and a long table is laid out once.
#let table-opens(line) = [#metadata(line)<TableOpens>]
#let table-ends = [#metadata(none)<TableEnds>]

#let continuation-line(start) = {
  let opened = query(selector(<TableOpens>).after(start).before(here())).last(default: none)
  if opened != none {
    let end = query(selector(<TableEnds>).after(opened.location())).first(default: opened)
    if end.location().page() >= here().page() { opened.value }
  }
}
