"""The left side of an invoice: its pages, with marks, find and text selection."""
