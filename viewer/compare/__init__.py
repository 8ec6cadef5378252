"""Compares what the pages show with what the data says."""
