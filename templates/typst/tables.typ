// Tables. A last column of no width holds a strut, which gives a row its least height.
#let cell(x, y, body, borders: ("rest",), breakable: false, ..options) = grid.cell(
  x: x,
  y: y,
  breakable: breakable,
  stroke: borders.map(side => (side, table-rule)).to-dict(),
  ..options,
  body,
)

#let strut(x, y, height, breakable) = grid.cell(x: x, y: y, inset: 0pt, breakable: breakable, block(height: height))

#let ruled(widths, padding, ..rows) = align(center, grid(
  columns: (..widths, 0pt),
  inset: (x: padding, y: padding / 3 + table-rule / 2),
  align: horizon,
  ..rows,
))

// The repeated head leaves room for the continuation line, and the sheet prints it there, between these
// two marks. So no row's place depends on a page number, and a long table is laid out once.
#let table-opens(line) = [#metadata(line)<TableEdge>]
#let table-ends = [#metadata(none)<TableEdge>]

#let continuation-line() = {
  let edges = query(selector(<TableEdge>).before(here()))
  if edges.len() > 0 { edges.last().value }
}
