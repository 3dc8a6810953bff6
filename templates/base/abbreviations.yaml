# The abbreviations, then the symbols.
items:
  - heading: "{terms_title}"
  - table: terms
    borders: no
    style: form-list
    columns:
      - {text: "{term}", width: fit}
      - {text: –, width: 7, align: center}
      - {text: "{meaning}"}
