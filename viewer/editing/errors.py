"""The ways in which an edit is refused."""


class EditError(Exception):
    """An edit that cannot be made. The message is for the user, and nothing has changed."""

    key = ""  # of the value that was refused, where several were given


class AmbiguousEntry(EditError):
    """What was typed can be read in more than one way. `readings` holds each in the data's spelling."""

    def __init__(self, message: str, readings: tuple[str, ...]) -> None:
        super().__init__(message)
        self.readings = readings
