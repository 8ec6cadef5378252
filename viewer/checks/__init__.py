"""The checks of an invoice: container, schema, rules, sums and identifiers."""
