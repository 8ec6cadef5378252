"""A file as received: unwrapped, parsed safely, edited and saved."""
