# Order 40 of the Ministry of Education and Science (2017), with the customary headings and captions.
extends: base
elements: [title, annotation, abstract, assignment, contents, abbreviations]
patterns:
  chapter: "{CHAPTER} {number}\n{title}"
  section: "{number}. {title}"
  figure: "{figure_short} {number}. {title}"
  table: "{table} {number}\n{title}"
  listing: "{listing} {number}\n{title}"
styles:
  table-caption: {align: center, bold: yes, before: 0}
  table-label: {bold: no, before: 0.5 line}
  table-continuation: {align: right, bold: no}
