# The abstract as running text: the counts, the keywords, the text.
items:
  - heading: "{words.form_abstract}"
  - {text: "{kind}: {counts}", style: body}
  - {text: "{keywords_in_capitals}.", style: body}
  - blocks: abstract
