"""Guided forms. Each asks its questions one at a time, and ends with a line of the command language."""
