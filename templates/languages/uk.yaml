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
  by_formula: "за формулою\u00a0{number}"
  accept: Приймаємо {value}.
  accept_series: за рядом {series}
  accept_table: за таблицею «{table}»
  condition: Умова
  outcome: "Маємо {numbers}\u00a0– {verdict}."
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
  last_pass: Останнє наближення (№ {count}).
  converged: Наближення завершено, оскільки {condition}.
  passes_mention: "Усі наближення наведено в таблиці\u00a0{number}."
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
  introduction_title: Вступ
  conclusions_title: Висновки
  unnumbered_titles: >-
    Вступ, Висновки, Висновок, Загальні висновки, Передмова, Рекомендації, Реферат, Анотація, Список авторів,
    Перелік посилань, Перелік джерел посилання, Список використаних джерел, Список джерел, Список літератури,
    Перелік скорочень, Перелік умовних позначень, Скорочення та умовні познаки
  chapter_conclusions: Висновки до розділу
  sources: Перелік посилань
  chapter_sources: Список використаних джерел до розділу
  # Front matter. A word may name fields of the form. The *_feminine ones serve “feminine: yes”.
  form_contents: Зміст
  form_ministry: Міністерство освіти і науки України
  form_on_topic: "на тему:"
  form_by_programme: за освітньою програмою «{programme}»
  form_in_speciality: "зі спеціальності {speciality}"
  form_done_by: "Виконав:"
  form_done_by_feminine: "Виконала:"
  form_of_group: студент групи {group}
  form_of_group_feminine: студентка групи {group}
  form_supervisor: "Керівник:"
  form_consultant: "Консультант:"
  form_reviewer: "Рецензент:"
  form_inspector: "Нормоконтролер:"
  form_caption_faculty: (назва факультету)
  form_caption_department: (назва кафедри)
  form_caption_signature: (підпис)
  form_caption_name: (ім’я, прізвище)
  form_caption_full_name: (прізвище, ім’я, по батькові)
  form_caption_supervisor: (прізвище, ім’я, по батькові, науковий ступінь, вчене звання)
  form_dissertation: Дисертація
  form_manuscript: Кваліфікаційна наукова праця на правах рукопису
  form_udc: УДК {udc}
  form_degree: доктора філософії
  form_speciality_line: Спеціальність {speciality}
  form_field_line: Галузь знань {field}
  form_submitted: Подається на здобуття наукового ступеня {degree}
  form_declaration: >-
    Дисертація містить результати власних досліджень. Використання ідей, результатів і текстів інших авторів
    мають посилання на відповідне джерело.
  form_scientific_supervisor: "Науковий керівник:"
  form_assignment: Завдання
  form_faculty: "Факультет:"
  form_department: "Кафедра:"
  form_level: "Рівень вищої освіти:"
  form_programme: "Освітня програма:"
  form_speciality: "Спеціальність:"
  form_approved: ЗАТВЕРДЖУЮ
  form_head: Завідувач кафедри
  form_date: Дата
  form_to_student: студенту
  form_to_student_feminine: студентці
  form_topic: "Тема роботи:"
  form_work_supervisor: Керівник роботи
  form_order: затверджені наказом від
  form_order_number: №
  form_deadline: "Строк подання роботи:"
  form_inputs: "Вихідні дані до роботи:"
  form_questions: "Зміст пояснювальної записки (перелік питань, які потрібно опрацювати):"
  form_drawings: "Перелік графічного матеріалу (з точним зазначенням обов’язкових креслень):"
  form_consultants: "Консультанти розділів роботи:"
  form_consultant_name: Прізвище, ініціали та посада консультанта
  form_consultant_issued: Завдання видав (підпис консультанта, дата)
  form_consultant_accepted: Завдання прийняв (підпис студента, дата)
  form_issued: "Дата видачі завдання:"
  form_plan: Календарний план
  form_plan_number: № з/п
  form_plan_stage: Назва етапів роботи
  form_plan_date: Строк виконання етапів роботи
  form_student: Студент
  form_student_feminine: Студентка
  form_abstract: Реферат
  form_keywords: "Ключові слова:"
  form_volumes: "Кількість томів:"
  form_total: В записці всього
  form_total_pages: сторінок
  form_work_title: "Найменування роботи:"
  form_illustrations: "Ілюстрації:"
  form_of_schemes: схем
  form_of_figures: рисунків
  form_of_graphs: графіків
  form_of_tables: таблиць
  form_abstract_text: "Текст реферату:"
  form_annotation: Анотація
  form_for_degree: Дисертація на здобуття наукового ступеня {degree}
  form_by_speciality: за спеціальністю {speciality}
  form_publications: Список публікацій здобувача
  form_abbreviations: Перелік скорочень
  form_symbols: Перелік умовних позначень
  form_abbreviations_and_symbols: Перелік скорочень та умовних позначень
  # After a count: one form for all numbers, two (1, many) or three (1, 2, 5).
  count_pages: с.
  count_figures: рис.
  count_tables: табл.
  count_appendices: дод.
  count_sources: джерело, джерела, джерел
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
    form_abbreviations: Скорочення та умовні познаки
    form_symbols: Скорочення та умовні познаки
    form_abbreviations_and_symbols: Скорочення та умовні познаки
  dissertation:
    sources: Список використаних джерел
