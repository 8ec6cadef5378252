"""Runs compiled Schematron through Saxon, in a process that stays warm."""
