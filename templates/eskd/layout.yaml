# ГОСТ 2.105-95, with the frame and title blocks of ДСТУ ГОСТ 2.104:2006.
extends: base
indent: 15
margins: {top: 15}
frame: yes
appendix_status: yes
notes: dash
# The line spacing alone gives the 8 mm from one baseline to the next.
between_headings: 0
styles:
  # With line spacing, these give 15 mm from a heading's baseline to that of the text.
  heading-1: {align: left, first_indent: 1 indent, after: 6.5}
  heading-2: {before: 6.5, after: 6.5}
