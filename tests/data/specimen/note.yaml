# Every construct of a note, and the probes that are about pages.
title: 'Ст3_сп 5% & <A> #1 \input{x} @a {b}'
designation: КП.000.000.00 ПЗ
people:
  author: Прізвище І. Б.
  checker: Керівник І. Б.
title_page:
  institution: Назва університету
  city: Місто
  year: 2026
abbreviations:
  ККД: коефіцієнт корисної дії
symbols: true
bibliography:
  entries:
    typed: Прізвище І. Б. Назва статті. *Назва журналу*. 2021. № 2. С. 15–22.
inputs:
  r_вт:
    value: 20 мм
    about: радіус втулки
chapters: [chapters.md]
