"""Invoice Viewer: read, compare, check, correct and export electronic invoices."""

__version__ = "0.2.1"
