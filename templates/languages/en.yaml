# Everything that notegen prints in English. A new language is a copy of this file.
decimal: "."
# Appendices and lettered list items. The standard leaves out I and O.
letters: ABCDEFGHJKLMNPQRSTUVWXYZ
words:
  # Calculation steps
  where: where
  and: and
  or: or
  by_formula: by formula {number}
  accept: We take {value}.
  accept_step: rounded to a multiple of {step}
  accept_series: from the {series} series
  accept_table: from the table “{table}”
  accept_rounded: We take, {how}, {value}.
  condition: Condition
  holds: the condition holds
  fails: the condition does not hold
  pinned: The chosen value must stay within the calculated limit
  lookup: "The table “{table}” gives: {values}."
  lookup_at: "For {key} the table “{table}” gives: {values}."
  interpolated: "For {key}, interpolating between {low} and {high} in the table “{table}” gives: {values}."
  held_at_end: "As {key} lies outside the table “{table}”, we take its end value: {values}."
  try_rejected: With {rejected} the conditions do not hold, so we take {value}.
  try_exhausted: None of {rejected} meets all the conditions. The calculation below is for {value}.
  first_pass: First approximation.
  last_pass: Last approximation (number {count}).
  converged: The approximations stop here, as {condition}.
  passes_mention: Table {number} lists all the approximations.
  passes_caption: Successive approximations
  pass: Approximation
  # Tables of results
  quantity: Quantity
  symbol: Symbol
  value: Value
  limit: Limit
  verdict: Verdict
  verdict_holds: holds
  verdict_fails: does not hold
