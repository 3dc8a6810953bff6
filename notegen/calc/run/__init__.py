"""Executes statements: one module for each kind."""
