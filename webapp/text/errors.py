"""The one error that users see."""


class InputError(ValueError):
    """Something typed or linked is wrong; ``field`` names the parameter."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field, self.message = field, message


def quoted(text: str) -> str:
    """The offending text, short and printable enough for a one-line message."""
    shown = "".join(char if char.isprintable() else " " for char in text[:41])
    return f"“{shown[:40]}…”" if len(text) > 40 else f"“{shown}”"
