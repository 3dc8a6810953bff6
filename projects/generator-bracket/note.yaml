format: 1
title: Підвищення вібростійкості гідрогенератора зміною жорсткості хрестовини
layout: dissertation
language: uk
people:
  author: Прізвище І. Б.

title_page:
  institution: Назва університету
  student: Прізвище Ім’я По батькові
  supervisor: Керівник І. Б.
  supervisor_position: доктор технічних наук, професор
  udc: 621.313.322-82:534.1
  speciality: 142 Енергетичне машинобудування
  field: 14 Електрична інженерія
  city: Місто
  year: 2026
  english:
    page: no
    title: Improving the vibration resistance of a hydrogenerator by changing the stiffness of its bracket
    author: Surname N. P.
    institution: Name of the University
    speciality: 142 Power Engineering
    field: 14 Electrical Engineering
    city: City

annotation:
  keywords: гідрогенератор, хрестовина, жорсткість опори, критична частота, розпірний домкрат, метод скінченних елементів
  text: |
    Досліджено підвищену вібрацію генератора-двигуна підвісного виконання потужністю {{ N_г | digits=3 }} з частотою
    обертання {{ n }}. Розглянуто модернізацію, за якої мостову верхню хрестовину замінюють променевою з розпірними
    домкратами, а розгінний двигун знімають.

    Опору напрямного підшипника подано як послідовне з’єднання оливної плівки, лапи й домкрата. Критичні частоти
    валопроводу знайдено методом скінченних елементів за балковою моделлю та зіставлено з опублікованими результатами
    тривимірних розрахунків. Розміри хрестовини, домкрата й валопроводу є припущеннями, тому балкова модель показує лише
    тенденцію.

    Радіальна жорсткість верхньої опори змінюється з {{ up_old.C }} до {{ up_new.C }}, а перша критична частота
    обертання – з {{ rotor_old.n_1 | digits=3 }} до {{ rotor_new.n_1 }}. Найбільше
    напруження в новій хрестовині становить {{ σ_max }}. Напруження біля зварних швів перевірено поверхневою
    екстраполяцією та дослідженням збіжності сітки. {{ outcome_uk }}.
  english:
    keywords: hydrogenerator, bracket, support stiffness, critical speed, thrust jack, finite element method
    text: |
      The dissertation studies the excessive vibration of a suspended-type generator-motor rated at
      {{ N_г | digits=3 }} and {{ n }}. In the modernisation considered, the bridge-type upper bracket
      is replaced by a radial one with jacks to the foundation, and the starting motor is removed.

      The support of a guide bearing is modelled as the oil film, the arm and the jack in series. The critical speeds of
      the shaft line are found with beam finite elements and compared with published results of three-dimensional runs.
      The dimensions of the bracket, the jack and the shaft line are assumed, so the beam model shows only the trend.

      The radial stiffness of the upper support changes from {{ up_old.C }} to {{ up_new.C }}, and the first critical
      speed from {{ rotor_old.n_1 | digits=3 }} to {{ rotor_new.n_1 }}. The largest stress in the new bracket is {{ σ_max }}.
      The stresses at the welds are verified by surface extrapolation and by a study of mesh convergence. {{ outcome_en }}.

bibliography:
  per_chapter: true

# The files in data/ do not follow these inputs: another x changes the bracket and the jack, but not the 3-D results.
inputs:
  S_г: {value: '136,7 МВ·А', about: повна потужність у режимі генератора}
  S_д: {value: 150 МВ·А, about: повна потужність у режимі двигуна}
  k_P: {value: '0,9', about: коефіцієнт потужності}
  U: {value: 13800 В, about: лінійна напруга}
  f_м: {value: 50 Гц, about: частота мережі}
  N_п: {value: 10, about: кількість полюсів}
  G_об: {value: 2200 кН, about: вага обертових частин}
  σ_т: {value: 220 МПа, about: границя текучості сталі Ст3}
  x: {value: 6, about: кількість лап нової хрестовини}

  # The rest are assumed.
  k_n: {value: '1,5', about: кратність угонної частоти обертання}
  z: {value: 7, about: кількість лопатей робочого колеса}
  z_1: {value: 12, about: кількість сегментів підп’ятника}
  P_г: {value: 1200 кН, about: осьове гідравлічне зусилля}
  P_кз: {value: 1650 кН, about: сила магнітного тяжіння під час замикання}
  R_0: {value: 2800 мм, about: радіус опори лап}
  h: {value: 1500 мм, about: висота центральної частини}
  h_1: {value: 1300 мм, about: висота стінки лапи біля центральної частини}
  h_0: {value: 700 мм, about: висота стінки лапи біля опори}
  b: {value: 400 мм, about: ширина полиці лапи}
  s: {value: 40 мм, about: товщина полиці лапи}
  δ: {value: 30 мм, about: товщина стінки лапи}
  K: {value: 12 мм, about: катет поясного шва}
  k_м: {value: 2, about: коефіцієнт схеми мостової хрестовини}
  k_л: {value: 1, about: множник податливості лапи мостової хрестовини}
  k_ол: {value: 1, about: множник податливості оливної плівки нових опор}
  Δ: {value: '0,15 мм', about: радіальний зазор підшипника}
  d_б: {value: 90 мм, about: діаметр болта домкрата}
  l_д: {value: 600 мм, about: довжина домкрата}
  σ_05: {value: 29 МПа, about: ближчий до шва відлік напруження}
  σ_15: {value: 25 МПа, about: дальший від шва відлік напруження}
  [δ_hs]: {value: 5 %, about: допустима розбіжність напружень біля швів}
  [δ_с]: {value: 5 %, about: допустима зміна напруження між сітками}

cases:
  # The doubled compliance of the bridge's arm and the 1 % tolerances of the study that the data come from.
  # Two checks fail with them.
  published:
    k_л: 2
    [δ_hs]: 1 %
    [δ_с]: 1 %
