"""Conversion to other formats: content, builders, losses, drawn pages and PDF/A."""
