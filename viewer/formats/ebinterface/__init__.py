"""ebInterface 3.0 to 6.1, the Austrian invoice."""
