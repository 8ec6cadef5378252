"""Folders of invoices, what the user decided about them, and reports."""
