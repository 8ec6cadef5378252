"""XBD 1.0 to 1.2, a Norwegian invoice."""
