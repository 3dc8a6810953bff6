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
  accept_series: from the {series} series
  accept_table: from the table “{table}”
  condition: Condition
  outcome: We have {numbers}, so {verdict}.
  degrees: deg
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
  # Parts of the note
  chapter: Chapter
  appendix: Appendix
  appendix_mandatory: (normative)
  appendix_informative: (informative)
  figure: Figure
  figure_short: Fig.
  table: Table
  table_continuation: Continuation of table
  listing: Listing
  note: Note
  notes: Notes
  unnumbered_titles: >-
    Introduction, Conclusions, Conclusion, General conclusions, Preface, Foreword, Recommendations, Abstract,
    List of authors, References, Bibliography, Abbreviations, List of symbols
  chapter_conclusions: Conclusions to chapter
  sources: References
  chapter_sources: References to chapter
  # Title blocks
  explanatory_note: Explanatory note
  stamp_change: Rev.
  stamp_change_sheet: Sheet
  stamp_document: Doc. No.
  stamp_sign: Sign.
  stamp_date: Date
  stamp_author: Designed
  stamp_checker: Checked
  stamp_inspector: Std. insp.
  stamp_approver: Approved
  stamp_stage: Stage
  stamp_sheet: Sheet
  stamp_sheets: Sheets
  stamp_sheet_short: Sheet
  stamp_original: Orig. inv. No.
  stamp_sign_and_date: Sign. and date
  stamp_replaces: Repl. inv. No.
  stamp_duplicate: Dupl. inv. No.
