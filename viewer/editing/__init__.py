"""Changing an invoice on its own XML: values, lines, totals, corrections and saving."""
