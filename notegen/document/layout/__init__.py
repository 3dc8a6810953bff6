"""Layouts and languages: read from data, merged along `extends`, resolved into styles and sheets."""
