"""Runs the stages in their order, from a project folder to the files of its note."""
