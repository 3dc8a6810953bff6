"""Figures on matplotlib, at their printed size. matplotlib is imported only once something is drawn."""
