# ДСТУ ГОСТ 2.104:2006, in mm from the top-left corner of an A4 sheet.
# A block is made of grids: `x` and `y` are a grid's lines, `thin` the levels drawn thin. `cells` go row by
# row: "." is blank, "=name" is a value, and any other name is the word stamp_<name> of the language.
frame: {x: 20 205, y: 5 292}
form2:
  - {x: 20 27 37 60 75 85, y: 252 257 262, thin: 257}
  - {x: 20 27 37 60 75 85, y: 262 267, cells: change change_sheet document sign date}
  - x: 20 37 60 75 85
    y: 267 272 277 282 287 292
    thin: 272 277 282 287
    align: left
    cells: |
      author      =author    . .
      checker     =checker   . .
      =extra_role =extra     . .
      inspector   =inspector . .
      approver    =approver  . .
  - {x: 85 205, y: 252 267, size: 18, cells: =designation}
  - {x: 85 155, y: 267 292, size: 12, cells: =title}
  - {x: 155 170 185 205, y: 267 272, cells: stage sheet sheets}
  - {x: 155 160 165 170 185 205, y: 272 277, cells: =letter_1 =letter_2 =letter_3 =sheet =sheets}
  - {x: 155 205, y: 277 292, size: 12, cells: =organization}
form2a:
  - {x: 20 27 37 60 75 85, y: 277 282 287, thin: 282}
  - {x: 20 27 37 60 75 85, y: 287 292, cells: change change_sheet document sign date}
  - {x: 85 195, y: 277 292, size: 18, cells: =designation}
  - {x: 195 205, y: 277 284, cells: sheet_short}
  - {x: 195 205, y: 284 292, size: 12, cells: =sheet}
side_columns:
  - x: 8 13 20
    y: 147 182 207 232 267 292
    upwards: yes
    cells: sign_and_date . duplicate . replaces . sign_and_date . original .
