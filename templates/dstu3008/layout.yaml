# ДСТУ 3008:2015.
extends: base
numbered_formulas: referenced
number_lone_subclause: no
patterns:
  appendix: "{APPENDIX} {number}\n{title}"
  figure: "{figure} {number} — {title}"
  table: "{table} {number} — {title}"
  listing: "{listing} {number} — {title}"
styles:
  heading-2: {bold: no}
  table-caption: {first_indent: 1 indent}
