"""Limits far above real use, so that a stranger's project cannot hang the machine."""

LONGEST_STATEMENT = 20_000
"""Characters, continuation lines included."""
DEEPEST_FORMULA = 150
"""Operations nested in one another; a sum of n terms is n deep."""
DEEPEST_BLOCK = 20
DEEPEST_USE = 12
LONGEST_NUMBER = 40
LARGEST_EXPONENT = 300
LONGEST_TEXT = 2_000
MOST_LOOP_PASSES = 10_000
MOST_APPROXIMATIONS = 100
"""Unless the `repeat` line has `{passes=…}`."""
MOST_STATEMENTS = 50_000
"""Executed in one note, every pass of every loop counted."""
MOST_WORK = 2_000_000
"""Operations evaluated in one note; one on a list counts once for every 20 of its values."""
LONGEST_LIST = 200_000
MOST_DIGITS = 15
