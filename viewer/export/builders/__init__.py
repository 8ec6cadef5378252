"""Builders: each turns an invoice's content into the XML of one format."""
