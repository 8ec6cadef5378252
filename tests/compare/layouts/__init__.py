"""A seeded generator of invoices in varied layouts and languages, with planted differences."""
