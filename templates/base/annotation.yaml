# A dissertation's annotation, printed once for each language.
items:
  - heading: "{words.form_annotation}"
  - {text: "{author_and_title}. – {words.form_manuscript}.", style: body}
  - {text: "{degree_and_place}.", style: body}
  - blocks: annotation
  - {text: "{words.form_keywords} {annotation_keywords}.", style: body}
