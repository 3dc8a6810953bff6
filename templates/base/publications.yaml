# The author's publications, after the annotation.
items:
  - heading: "{words.form_publications}"
  - {blocks: publications, marker: "{number}."}
