"""The right side of an invoice: its data as a tree, a table of lines, XML and attachments."""
