format: 1
title: Feed pump shaft
language: en
designation: CP.131.000.00 EN
people:
  author: A. Author
  checker: C. Checker

inputs:
  N:
    value: 6923 kW
    about: power on the shaft
  n:
    value: 3120 rpm
    about: rotational speed

cases:
  slow:
    n: 2980 rpm

chapters: [shaft.md]

# A one-chapter tutorial has no abstract, introduction or sources.
check:
  off: [elements]
