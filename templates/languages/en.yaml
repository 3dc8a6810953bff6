# Everything that notegen prints in English. A new language is a copy of this file.
decimal: "."
# Appendices and lettered list items. The standard leaves out I and O.
letters: ABCDEFGHJKLMNPQRSTUVWXYZ
words:
  # Calculation steps
  where: where
  and: and
  or: or
  by_formula: "by formula\u00a0{number}"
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
  passes_mention: "Table\u00a0{number} lists all the approximations."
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
  introduction_title: Introduction
  conclusions_title: Conclusion
  unnumbered_titles: >-
    Introduction, Conclusions, Conclusion, General conclusions, Preface, Foreword, Recommendations, Abstract,
    List of authors, References, Bibliography, Abbreviations, List of symbols
  chapter_conclusions: Conclusions to chapter
  sources: References
  chapter_sources: References to chapter
  # Front matter. A word may name fields of the form. The *_feminine ones serve “feminine: yes”.
  form_contents: Contents
  form_ministry: Ministry of Education and Science of Ukraine
  form_on_topic: "on the topic:"
  form_by_programme: under the educational programme “{programme}”
  form_in_speciality: in the speciality {speciality}
  form_done_by: "Done by:"
  form_done_by_feminine: "Done by:"
  form_of_group: student of group {group}
  form_of_group_feminine: student of group {group}
  form_supervisor: "Supervisor:"
  form_consultant: "Consultant:"
  form_reviewer: "Reviewer:"
  form_inspector: "Standards inspector:"
  form_caption_faculty: (faculty)
  form_caption_department: (department)
  form_caption_signature: (signature)
  form_caption_name: (name, surname)
  form_caption_full_name: (full name)
  form_caption_supervisor: (full name, academic degree and title)
  form_dissertation: Dissertation
  form_manuscript: Qualifying scientific work, as a manuscript
  form_udc: UDC {udc}
  form_degree: Doctor of Philosophy
  form_speciality_line: Speciality {speciality}
  form_field_line: Field of knowledge {field}
  form_submitted: Submitted for the degree of {degree}
  form_declaration: >-
    The dissertation contains the results of the author’s own research. Ideas, results and texts of other
    authors are used with references to their sources.
  form_scientific_supervisor: "Scientific supervisor:"
  form_assignment: Assignment
  form_faculty: "Faculty:"
  form_department: "Department:"
  form_level: "Level of higher education:"
  form_programme: "Educational programme:"
  form_speciality: "Speciality:"
  form_approved: APPROVED
  form_head: Head of department
  form_date: Date
  form_to_student: to the student
  form_to_student_feminine: to the student
  form_topic: "Topic:"
  form_work_supervisor: Supervisor
  form_order: approved by the order of
  form_order_number: No.
  form_deadline: "Deadline for submission:"
  form_inputs: "Initial data:"
  form_questions: "Contents of the explanatory note (questions to be worked out):"
  form_drawings: "Graphic material (with the mandatory drawings named):"
  form_consultants: "Consultants:"
  form_consultant_name: Name and position of the consultant
  form_consultant_issued: Task issued (consultant’s signature, date)
  form_consultant_accepted: Task accepted (student’s signature, date)
  form_issued: "Date of issue:"
  form_plan: Calendar plan
  form_plan_number: No.
  form_plan_stage: Stage of the work
  form_plan_date: Deadline
  form_student: Student
  form_student_feminine: Student
  form_abstract: Abstract
  form_keywords: "Keywords:"
  form_volumes: "Number of volumes:"
  form_total: The note has
  form_total_pages: pages
  form_work_title: "Title of the work:"
  form_illustrations: "Illustrations:"
  form_of_schemes: diagrams
  form_of_figures: figures
  form_of_graphs: graphs
  form_of_tables: tables
  form_abstract_text: "Text of the abstract:"
  form_annotation: Abstract
  form_for_degree: Dissertation for the degree of {degree}
  form_by_speciality: in the speciality {speciality}
  form_publications: List of the author’s publications
  form_abbreviations: Abbreviations
  form_symbols: List of symbols
  form_abbreviations_and_symbols: Abbreviations and symbols
  # After a count: one form for all numbers, two (1, many) or three (1, 2, 5).
  count_pages: pages
  count_figures: figure, figures
  count_tables: table, tables
  count_appendices: appendix, appendices
  count_sources: source, sources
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
