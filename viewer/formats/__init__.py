"""The invoice formats, and what binds them to the terms."""
