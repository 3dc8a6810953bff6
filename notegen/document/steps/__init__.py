"""Puts an evaluation into words: lead-ins, formulas, legends, verdicts, tables and figures."""
