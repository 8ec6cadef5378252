"""The editing features of the window."""
