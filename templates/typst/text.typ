// Paragraphs as Word sets them: no hyphens, ligatures or kerning, and each line filled in turn.
#set text(font: text-fonts, hyphenate: false, ligatures: false, kerning: false, overhang: false)
#set par(linebreaks: "simple", spacing: 0pt)
#set block(spacing: 0pt)
#set super(typographic: false, size: 0.65em, baseline: -0.35em)
#set sub(typographic: false, size: 0.65em, baseline: 0.15em)

// A single line is `ascent + descent` high; a wider pitch adds its space below the line.
#let descent = 0.216em
#let ascent = single-line - descent
// Inline math may reach into the leading without moving the lines, so most of a line is made leading.
#let core = 0.5em

#let styled(style, body) = text(
  font: if style.monospace { mono-fonts } else { text-fonts },
  size: style.size,
  weight: if style.bold { "bold" } else { "regular" },
  style: if style.italic { "italic" } else { "normal" },
  body,
)

#let sides = (left: left, center: center, right: right, justify: left)

#let para(name, body, keep: false, whole: false, alignment: auto, first: auto) = {
  let style = styles.at(name)
  let alignment = if alignment == auto { style.align } else { alignment }
  let first = if first == auto { style.first } else { first }
  set align(sides.at(alignment))
  set text(top-edge: core, bottom-edge: "baseline")
  set par(leading: style.pitch - core)
  styled(style, block(
    width: 100%,
    inset: (left: style.left, right: style.right, top: ascent - core, bottom: descent),
    sticky: keep or style.keep,
    breakable: not whole,
    par(justify: alignment == "justify", {
      if first != 0pt { h(first) }
      if body == [] or body == "" { box(height: core) } else { body }
    }),
  ))
}

#let gap(height) = v(height, weak: true)
#let anchor(name) = [#metadata(none)#label(name)]
#let refer(name, body) = link(label(name), body)
#let code(body) = text(font: mono-fonts, body)
#let sheet-count = context str(counter(page).final().first())

// A fixed space, so that justified items start level.
#let marker(sign) = sign + h(0.27em)

#let legend-opening(intro, body) = {
  let indent = if styles.legend.first < 0pt { -styles.legend.first } else { styles.legend.left }
  let word = context box(width: calc.max(indent, measure(intro).width + 0.2em.to-absolute()), intro)
  para("legend", first: -indent, word + body)
}

// A heading element only makes the bookmark; `body` is what prints.
#show heading: none
#let titled(name, level, bookmark, body) = block(width: 100%, sticky: true, breakable: false, {
  [#heading(level: level, bookmarked: true, bookmark)#if name != "" { label(name) }]
  body
})

#let contents-line(style, name, body) = para(style, whole: true, alignment: "left", refer(name, {
  // The number hangs in the style's right indent, and the text keeps clear of it.
  body
  sym.wj
  box(width: 1fr, inset: (x: 0.15em), align(right, repeat(justify: false, ".")))
  sym.wj
  context str(locate(label(name)).page())
  h(-styles.at(style).right)
}))

#let picture(file, width, height, keep: false) = {
  let style = styles.figure
  block(width: 100%, sticky: keep, breakable: false, inset: (left: style.left, right: style.right), {
    align(sides.at(style.align), image(file, width: width, height: height, fit: "stretch"))
  })
}
