format: 1
title: Розрахунок на міцність механізму напрямного апарата гідротурбіни
layout: eskd
language: uk
designation: КП.145.000.00 ПЗ
people:
  author: Прізвище І. Б.
  checker: Керівник І. Б.

inputs:
  variant:
    value: зразковий
    about: варіант завдання
  M_на:
    value: 32269,5 Н·м
    about: крутний момент на валу лопаті
  L_р:
    value: 215 мм
    about: плече важеля
  L_н:
    value: 430 мм
    about: плече накладки
  h:
    value: 40 мм
    about: конструктивна товщина важеля
  D_п:
    value: 52 мм
    about: діаметр штифта (пальця серги)
  D_сп:
    value: 55 мм
    about: діаметр зрізного пальця
  d_ш:
    value: 50 мм
    about: діаметр шпонки
  d_ц:
    value: 150 мм
    about: діаметр верхньої цапфи
  α:
    value: 12,6°
    about: кут серги
  k_H:
    value: 1
    about: довжина згвинчування стяжки в діаметрах
  N:
    value: 140000 кВт
    about: потужність турбіни
  n:
    value: 250 об/хв
    about: частота обертання
  H:
    value: 260 м
    about: напір
  D_0:
    value: 3750 мм
    about: діаметр кола осей лопатей
  Z_0:
    value: 24
    about: кількість лопатей
  p:
    value: 4 МПа
    about: тиск оливи
  d_св:
    value: 400 мм
    about: діаметр серводвигуна
  k_т:
    value: 1
    about: відношення довжини тяги до ходу
  σ_в3:
    value: 420 МПа
    about: границя міцності сталі Ст3
  σ_в45:
    value: 580 МПа
    about: границя міцності сталі 45
  σ_в40Х:
    value: 730 МПа
    about: границя міцності сталі 40Х
  [σ_б]:
    value: 126 МПа
    about: допустиме напруження болтів зі сталі 20

cases:
  # The sizes of the teaching guide that this project follows. Two checks fail with them.
  published:
    D_сп: 40 мм
    k_H: 0
