format: 1
title: Назва роботи
layout: eskd              # eskd, dstu3008 або dissertation
language: uk
designation: КП.000.000.00 ПЗ
people:
  author: Прізвище І. Б.
  checker: Керівник І. Б.

inputs:
  F:
    value: 25 кН
    about: сила розтягу
