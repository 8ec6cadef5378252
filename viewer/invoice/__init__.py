"""An invoice in EN 16931 terms, whatever its format."""
