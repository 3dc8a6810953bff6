# Everything that notegen prints in Ukrainian. A new language is a copy of this file.
decimal: ","
# Appendices and lettered list items. The standard leaves out Ґ Є З І Ї Й О Ч Ь.
letters: АБВГДЕЖИКЛМНПРСТУФХЦШЩЮЯ
# Function names that differ from the English ones.
functions:
  tan: tg
  cot: ctg
  arctan: arctg
  arccot: arcctg
  sinh: sh
  cosh: ch
  tanh: th
  coth: cth
  csc: cosec
words:
  # Calculation steps
  where: де
  and: і
  or: або
  by_formula: за формулою {number}
  accept: Приймаємо {value}.
  accept_series: за рядом {series}
  accept_table: за таблицею «{table}»
  condition: Умова
  outcome: Маємо {numbers} – {verdict}.
  degrees: град
  holds: умова виконується
  fails: умова не виконується
  pinned: Прийняте значення не повинно виходити за розрахункову межу
  lookup: "За таблицею «{table}» знаходимо: {values}."
  lookup_at: "За таблицею «{table}» для {key} знаходимо: {values}."
  interpolated: "За таблицею «{table}» для {key} інтерполяцією між {low} і {high} знаходимо: {values}."
  held_at_end: "За таблицею «{table}» для {key}, що лежить поза її межами, беремо крайнє значення: {values}."
  try_rejected: За {rejected} умови не виконуються, тому приймаємо {value}.
  try_exhausted: Жодне зі значень {rejected} не задовольняє всіх умов. Нижче наведено розрахунок для {value}.
  first_pass: Перше наближення.
  last_pass: Останнє наближення ({count}-е).
  converged: Наближення завершено, оскільки {condition}.
  passes_mention: Усі наближення наведено в таблиці {number}.
  passes_caption: Послідовні наближення
  pass: Наближення
  # Tables of results
  quantity: Величина
  symbol: Позначення
  value: Значення
  limit: Межа
  verdict: Висновок
  verdict_holds: виконується
  verdict_fails: не виконується
  # Parts of the note
  chapter: Розділ
  appendix: Додаток
  appendix_mandatory: (обов’язковий)
  appendix_informative: (довідковий)
  figure: Рисунок
  figure_short: Рис.
  table: Таблиця
  table_continuation: Продовження таблиці
  listing: Лістинг
  note: Примітка
  notes: Примітки
  unnumbered_titles: >-
    Вступ, Висновки, Висновок, Загальні висновки, Передмова, Рекомендації, Реферат, Анотація, Список авторів,
    Перелік посилань, Перелік джерел посилання, Список використаних джерел, Список джерел, Список літератури,
    Перелік скорочень, Перелік умовних позначень, Скорочення та умовні познаки
  chapter_conclusions: Висновки до розділу
  sources: Перелік посилань
  chapter_sources: Список використаних джерел до розділу
  # Title blocks
  explanatory_note: Пояснювальна записка
  stamp_change: Зм.
  stamp_change_sheet: Арк.
  stamp_document: № докум.
  stamp_sign: Підпис
  stamp_date: Дата
  stamp_author: Розроб.
  stamp_checker: Перев.
  stamp_inspector: Н. контр.
  stamp_approver: Затв.
  stamp_stage: Літ.
  stamp_sheet: Аркуш
  stamp_sheets: Аркушів
  stamp_sheet_short: Арк.
  stamp_original: Інв. № ориг.
  stamp_sign_and_date: Підп. і дата
  stamp_replaces: Зам. інв. №
  stamp_duplicate: Інв. № дубл.
# Words that one layout spells in its own way.
layouts:
  dstu3008:
    sources: Перелік джерел посилання
  dissertation:
    sources: Список використаних джерел
