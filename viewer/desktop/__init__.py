"""The place of the program on the desktop: menu entry, file types, and what the window needs from the system."""
