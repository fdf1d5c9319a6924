"""Whole numbers as people write them."""

import re

from webapp.model.names import ANY
from webapp.reading.characters import tidy
from webapp.text import limits
from webapp.text.errors import InputError, quoted

DECIMAL = r"[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)"
GROUPED = re.compile(r"[1-9]\d{0,2}(?:([, _'’])\d{3})(?:\1\d{3})*|[1-9]\d{0,2}(?:\.\d{3}){2,}")
POWER = re.compile(r"(?:(\d+)e\+?|10\^)(\d{1,3})", re.IGNORECASE)


def whole_number(text: str, field: str, subject: str) -> int:
    """``2``, ``+2`` or ``2.0``. A message starts with ``subject``, which quotes the text."""
    if not re.fullmatch(DECIMAL, text):
        raise InputError(field, f"{subject} is not a number.")
    units, _, fraction = text.lstrip("+-").replace(",", ".").partition(".")
    if text.startswith("-") and (units + fraction).strip("0"):
        raise InputError(field, f"{subject} is negative; it must be 0 or more.")
    if fraction.strip("0"):
        raise InputError(field, f"{subject} is not a whole number.")
    if fraction == "000" and units.strip("0"):
        raise InputError(field, f"{subject} could mean {units} or {units}000; write one of those.")
    try:
        return int(units or "0")
    except ValueError:  # Python's own cap on digits
        raise InputError(field, f"{subject} has too many digits.") from None


def read_number(text: str, field: str, what: str, *, limited: bool = True) -> int:
    """A field that holds one number, which may be written 1,000,000 or 10^6 or 1e6."""
    if limited and len(text) > 2 * limits.STEP_DIGITS:
        raise InputError(field, f"{what} is too long: the limit is {limits.STEP_DIGITS} digits.")
    text = tidy(text, field)
    if not text:
        raise InputError(field, f"{what} is missing; type a whole number.")
    if GROUPED.fullmatch(text):
        return int(re.sub(r"\D", "", text))
    if power := POWER.fullmatch(text):
        return int((power[1] or "1") + "0" * int(power[2]))
    return whole_number(text, field, f"{what}, {quoted(text)},")


def read_pebbles(text: str, *, limited: bool = True) -> int | None:
    """``None`` stands for any number."""
    if text.strip().lower() == ANY:
        return None
    k = read_number(text, "k", "The number of pebbles", limited=limited)
    if limited and k > limits.PEBBLES:
        raise InputError("k", f"That is too many pebbles: the limit is {limits.PEBBLES:,}.")
    return k


def read_step(text: str, field: str = "step", *, limited: bool = True) -> int | None:
    """``None`` stands for the last step."""
    if text.strip().lower() == "last":
        return None
    return read_number(text, field, "The step", limited=limited)
