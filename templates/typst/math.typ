// Formulas. Every sign carries its class, so that none is spaced by Typst's guess.
#show math.equation: set text(font: math-fonts, style: "normal")

#let glyph(letter) = [#symbol(letter)]
#let sign(class, letter) = math.class(class, glyph(letter))
#let words(body, ..shape) = math.class("normal", text(font: text-fonts, ..(weight: "regular") + shape.named(), body))

#let formula-line(body, number: none, target: none, keep: false) = {
  let style = styles.equation
  set text(top-edge: ascent, bottom-edge: -descent)
  set par(leading: 0pt)
  set align(right)
  styled(style, block(width: 100%, breakable: false, sticky: keep or style.keep, par({
    if target != none { anchor(target) }
    // The hidden twin of the number keeps the formula in the middle.
    hide(number)
    h(1fr)
    box(math.equation(math.display(body)))
    h(1fr)
    number
  })))
}
