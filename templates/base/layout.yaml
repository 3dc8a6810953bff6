# What the shipped layouts share. Lengths are in mm and letter sizes in pt, unless a unit follows:
# mm, cm, pt, "line" (a line of body text) or "indent" (the paragraph indent).
font: Times New Roman
size: 14
spacing: 1.5
indent: 12.5
# Unless given, the bottom margin is 20, or 10 above the title block in a frame.
margins: {left: 25, right: 10, top: 20}
# "auto" is top-right, or only in the title block when there is a frame.
page_number: auto
frame: no
stamp: {form2_on_chapters: no, side_columns: no, italic: yes, thick: 0.6, thin: 0.25}

numbering: chapter
numbered_formulas: all
join_substitution: no
number_lone_subclause: yes
appendix_status: no
notes: dot
contents_depth: 3
table_row_height: 8
table_after: 0.7 line
between_headings: auto

elements: [title, assignment, abstract, annotation, contents, abbreviations]
abstract_form: text

patterns:
  chapter: "{number} {title}"
  section: "{number} {title}"
  appendix: "{appendix} {number}\n{title}"
  figure: "{figure} {number} – {title}"
  table: "{table} {number} – {title}"
  listing: "{listing} {number} – {title}"

styles:
  body: {align: justify, first_indent: 1 indent}
  plain: {align: justify}
  heading-1: {bold: yes, capitals: yes, align: center, after: 1 line, keep_with_next: yes}
  heading-2: {bold: yes, first_indent: 1 indent, before: 1 line, after: 1 line, keep_with_next: yes}
  heading-3: {like: heading-2}
  heading-4: {like: heading-3, bold: no}
  heading-unnumbered: {like: heading-1, align: center, first_indent: 0}
  heading-appendix: {like: heading-unnumbered, capitals: no}
  equation: {spacing: 1, align: center, before: 0.5 line, after: 0.5 line}
  legend: {like: plain}
  list-1: {like: body}
  list-2: {like: list-1, left_indent: 1 indent}
  list-3: {like: list-1, left_indent: 2 indent}
  source: {like: body}
  note: {like: body, size: 12, spacing: 1, before: 2, after: 2}
  quote: {like: plain, left_indent: 1 indent}
  code: {size: 10, spacing: 1, monospace: yes}
  footnote: {like: body, size: 12, spacing: 1}
  figure: {spacing: 1, align: center, before: 0.8 line, after: 3, keep_with_next: yes}
  figure-legend: {size: 12, spacing: 1, align: center, after: 2, keep_with_next: yes}
  figure-caption: {spacing: 1, align: center, after: 0.8 line}
  figure-label: {like: figure-caption, after: 0, keep_with_next: yes}
  table-caption: {spacing: 1, before: 0.5 line, after: 2, keep_with_next: yes}
  table-label: {like: table-caption, align: right, first_indent: 0, after: 1}
  table-continuation: {like: table-caption, before: 0}
  table-cell: {size: 12, spacing: 1}
  table-head: {like: table-cell, align: center}
  listing-caption: {like: table-caption}
  listing-label: {like: table-label}
  contents-1: {right_indent: 10}
  contents-2: {like: contents-1, left_indent: 5}
  contents-3: {like: contents-1, left_indent: 12.5}
  contents-4: {like: contents-1, left_indent: 20}
  page-number: {size: 12, spacing: 1, align: right}
  # The front matter
  form-text: {spacing: 1}
  form-center: {like: form-text, align: center}
  form-right: {like: form-text, align: right}
  form-strong: {like: form-center, bold: yes}
  form-capitals: {like: form-strong, capitals: yes}
  form-kind: {like: form-capitals, size: 20}
  form-topic: {like: form-strong, size: 16}
  form-caption: {like: form-center, size: 9}
  form-paragraph: {like: form-text, align: justify}
  form-list: {align: left}
