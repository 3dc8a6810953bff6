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
MOST_WORK = 600_000
"""Operations in one note, every pass of every loop counted. The largest example takes a sixth of this."""
STATEMENT_WORK = 10
KERNEL_WORK = 1000
VALUES_TO_AN_OPERATION = 50
"""An operation on a list counts once for so many of its values."""
LONGEST_LIST = 100_000
MOST_DIGITS = 15
