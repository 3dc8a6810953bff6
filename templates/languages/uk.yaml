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
  accept_step: до числа, кратного {step}
  accept_series: за рядом {series}
  accept_table: за таблицею «{table}»
  accept_rounded: Приймаємо {how} {value}.
  condition: Умова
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
