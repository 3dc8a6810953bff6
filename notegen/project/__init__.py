"""Reads note.yaml, chapters and data; every node keeps its source position."""
