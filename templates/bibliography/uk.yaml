# The wording of a source in Ukrainian (ДСТУ 8302:2015). `{}` marks the value; `~` is a no-break space.
words:
  and_others: "{} та~ін."
  edited_by: за~ред. {}
  translated_by: пер. {}
  edition: "{}~вид."
  volume: Т.~{}
  number: №~{}
  pages: С.~{}
  page_total: "{}~с."
  article: Ст.~{}
  in_force: "[Чинний від {}]"
  official: Вид.~офіц.
  patent: пат.~{}
  patent_class: МПК {}
  filed: заявл.~{}
  published: опубл.~{}
  bulletin: Бюл.~№~{}
  dated: від {}~р.
  event_year: "{}~р."
  dissertation: дис. … {}
  accessed: "(дата звернення: {})"
# What the `type` field may name, as biblatex does.
types:
  phdthesis: дис.
  candthesis: дис. … канд. наук
  mathesis: магістер. робота
  techreport: звіт
  resreport: звіт про НДР
months: [січ., лют., берез., квіт., трав., черв., лип., серп., верес., жовт., листоп., груд.]
# The ending of an ordinal number, by its last two digits, else by its last digit.
ordinals: {1: -ше, 2: -ге, 3: -тє, 7: -ме, 8: -ме, 11: -те, 12: -те, 13: -те, 17: -те, 18: -те, 40: -ве, other: -те}
