format: 1
title: Проєкт редуктора гідростанції з приводом від ДВЗ
layout: eskd
language: uk
designation: АБВГ.630000.221.ДРПЗ
people:
  author: Прізвище І. Б.
  checker: Керівник І. Б.
  inspector: Контролер І. Б.
  approver: Завідувач І. Б.
organization: [Назва університету, група ГМ-41]

style:
  contents_depth: 2
  join_substitution: yes

title_page:
  institution: Назва університету
  faculty: Механічний факультет
  department: Кафедра будівельних і дорожніх машин
  work: до кваліфікаційної роботи бакалавра
  programme: Підйомно-транспортні, будівельні, дорожні, меліоративні машини і обладнання
  speciality: 133 Галузеве машинобудування
  group: ГМ-41
  student: Ім’я ПРІЗВИЩЕ
  supervisor: Ім’я КЕРІВНИК
  supervisor_position: доцент
  inspector: Ім’я КОНТРОЛЕР
  inspector_position: старший викладач
  city: Місто
  year: 2026
  english:
    title: Design of a reducer for an engine-driven hydraulic power unit
    institution: Name of the University
    faculty: Faculty of Mechanical Engineering
    department: Department of Construction and Road Machines
    work: to Bachelor’s Thesis
    programme: Lifting, transport, construction, road and land-reclamation machines and equipment
    speciality: 133 Industrial Engineering
    group: GM-41
    student: Name SURNAME
    supervisor: Name SUPERVISOR
    supervisor_position: Associate Professor
    inspector: Name CONTROLLER
    inspector_position: Senior Lecturer
    city: City

assignment:
  level: перший (бакалаврський)
  head: Ім’я ЗАВІДУВАЧ
  work: на кваліфікаційну роботу на здобуття ступеня вищої освіти «бакалавр»
  student_dative: Прізвищу Імені По батькові
  supervisor: Керівник Ім’я По батькові, канд. техн. наук, доцент
  deadline: 20.06
  inputs: >-
    бензиновий двигун потужністю {{ P_д }} з частотою обертання {{ n_д }}; два аксіально-поршневі насоси з подачами
    {{ Q_1 }} і {{ Q_2 }} за тисків {{ p_1 }} і {{ p_2 }}; габарити й маса мають давати змогу перевозити гідростанцію
    на легковому причепі
  questions:
    - "Аналітична частина: огляд приводів гідростанцій"
    - "Основна частина: проєктування редуктора для двох насосів"
    - "Науково-дослідна частина: обґрунтування типу редуктора"
  drawings: загальний вигляд гідростанції; складальне креслення редуктора; робочі креслення деталей
  plan:
    - {stage: Огляд мобільних гідростанцій, date: 06.03}
    - {stage: Проєктний розрахунок редуктора, date: 24.04}
    - {stage: Обґрунтування типу редуктора, date: 20.05}
    - {stage: Виконання креслень, date: 10.06}
    - {stage: Подання роботи на кафедру, date: 20.06}
    - {stage: Захист перед екзаменаційною комісією, date: 21.06}

abstract:
  form: ruled
  keywords: гідронасос, шестерня, редуктор, підшипник, зубчасте колесо, зварний корпус, робоча рідина
  text: |
    Мета роботи – спроєктувати редуктор, через який один двигун внутрішнього згоряння приводить два насоси гідростанції
    для установки проколювання ґрунту. Насоси потрібні окремі, бо подача штанги потребує високого тиску за малої витрати,
    а її обертання – навпаки. Зубчасту передачу вибрано замість пасової чи ланцюгової, бо вона компактна, не
    проковзує й закрита від бруду.

    Виконано кінематичний розрахунок, спроєктовано дві косозубі передачі зі спільною шестернею з передаточними числами
    {{ gear1.u_ф }} і {{ gear2.u_ф }}, розраховано вали, шпонки й підшипники, визначено розміри корпусу та гідробака.

# A size of 0 is left for the method to choose.
inputs:
  P_д:
    value: 13 кВт
    about: потужність двигуна
  n_д:
    value: 3600 об/хв
    about: частота обертання двигуна
  Q_1:
    value: 10 л/хв
    about: подача насоса Н1
  p_1:
    value: 25 МПа
    about: тиск насоса Н1
  Q_2:
    value: 25 л/хв
    about: подача насоса Н2
  p_2:
    value: 16 МПа
    about: тиск насоса Н2
  q:
    value: 11,6 см³
    about: робочий об’єм насоса
  η_о:
    value: 0,91
    about: об’ємний ККД насоса
  η_н:
    value: 0,8
    about: повний ККД насоса
  n_min:
    value: 400 об/хв
    about: найменша частота обертання насоса
  n_max:
    value: 2400 об/хв
    about: найбільша частота обертання насоса
  p_max:
    value: 35 МПа
    about: найбільший тиск насоса
  k_одн:
    value: 0
    about: ознака одночасної роботи насосів
  η_зп:
    value: 0,96
    about: ККД зубчастої передачі
  η_п:
    value: 0,99
    about: ККД пари підшипників
  L_h:
    value: 2000 год
    about: ресурс передач
  ψ_a:
    value: 0,4
    about: коефіцієнт ширини коліс
  K_Hβ0:
    value: 1,17
    about: попередній коефіцієнт концентрації навантаження
  a_w:
    value: 125 мм
    about: міжосьова відстань передачі Н1
  b_2:
    value: 32 мм
    about: ширина коліс
  m:
    value: 2 мм
    about: модуль
  β_0:
    value: 0°
    about: попередній кут нахилу зубів
  z_Н2:
    value: 0
    about: кількість зубів колеса Н2
  n_ст:
    value: 0
    about: ступінь точності
  [τ]:
    value: 20 МПа
    about: допустиме напруження кручення
  d_вх:
    value: 25 мм
    about: діаметр кінця вхідного вала
  d_Н1:
    value: 40 мм
    about: діаметр вала Н1 під підшипниками
  d_Н2:
    value: 0 мм
    about: діаметр вала Н2 під підшипниками
  l:
    value: 80 мм
    about: відстань між опорами валів
  l_м:
    value: 45 мм
    about: довжина маточин
  s_п:
    value: 0
    about: серія підшипників валів насосів
  L_hп:
    value: 5000 год
    about: ресурс підшипників
  K_б:
    value: 1,25
    about: коефіцієнт безпеки підшипників
  t_б:
    value: 1,5 хв
    about: час обміну рідини
  V_б:
    value: 70 л
    about: об’єм рідини в баку

cases:
  # The choices of the published thesis that this project follows. Seven checks fail with them.
  published:
    q: 11 см³
    a_w: 120 мм
    m: 3 мм
    β_0: 11,5°
    z_Н2: 24
    n_ст: 9
    d_вх: 38 мм
    d_Н2: 40 мм
    s_п: 3
