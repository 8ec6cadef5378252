"""The desk in the window: inbox, decisions, paying, storage and reports."""
