"""The one reader of typed boxes, for the page, the API and the command line."""

import re
from collections import Counter
from functools import lru_cache

from webapp.model.boxes import Boxes
from webapp.reading.characters import is_word, letters_of, on_one_line, tidy, unwrapped
from webapp.reading.numbers import DECIMAL, whole_number
from webapp.text import limits
from webapp.text.errors import InputError, quoted

NUMERIC = re.compile(rf"({DECIMAL})(?:[x×*]({DECIMAL}))?", re.IGNORECASE)
TIMES = re.compile(r"(?<=\d) *([x×*]) *(?=[+-]?\d)", re.IGNORECASE)
ASSIGNMENT = re.compile(r"m *:?= *(?=[^=]*$)|[\w(), .]{1,40}= *(?=[(\[{])", re.IGNORECASE)
EXAMPLES = "such as 1, 2, 2 or 2x5, a word, or apple:2, pear:3"


def read_boxes(typed: str, *, limited: bool = True) -> Boxes:
    if limited and len(typed) > limits.TEXT_LENGTH:
        raise InputError("m", f"That is too long: the limit is {limits.TEXT_LENGTH:,} characters.")
    return _read(typed, limited)


@lru_cache(maxsize=32)  # every step of a walk sends the same text
def _read(typed: str, limited: bool) -> Boxes:
    text = tidy(typed, "m")
    if assignment := ASSIGNMENT.match(text):
        text = text[assignment.end() :]
    text = unwrapped(re.sub(r"(?<=[)\]}])[.,;]$", "", text))
    if not text:
        raise InputError("m", f"Type the boxes, {EXAMPLES}.")
    if is_word(text):
        named = Counter(letters_of(text))
    elif _meant_as_numbers(entries := split_entries(text, "m")):
        return Boxes(on_one_line(typed), _capacities(entries, limited))
    else:
        named = _named(entries)
    if limited:
        _check_named(named)
    return Boxes(on_one_line(typed), tuple(named.values()), tuple(named))


def split_entries(text: str, field: str) -> list[str]:
    text = text if ":" in text else TIMES.sub(r"\1", text)
    text = re.sub(r"(?<=[^\d\s,;.\"'])\t(\d+)(?:\s+|$)", r":\1\n", text)  # two pasted columns
    if re.search(r"[;\t]", text) or re.fullmatch(r"\d+,\d+(?:\s+\d+,\d+)+", text):
        text = re.sub(r"(?<![\d,])(\d+),(\d+)(?![\d,])", r"\1.\2", text)  # decimal commas
    if thousands := re.search(r"(?<![\d.])\d{1,3}[, ]0\d\d(?!\d)", text):
        raise InputError(
            field,
            f"{quoted(thousands[0])} could be one number or two. Write a capacity with no "
            "thousands separator and no leading zeros.",
        )
    text = text.rstrip(",; \t\n")
    parts = [unwrapped(part.strip()) for part in re.split(r"[,;]\s*|[\t\n]", text)]
    entries: list[str] = []
    for part in parts:
        if not part:
            place = len(entries) + 1
            raise InputError(field, f"Entry {place} is empty. Remove it, or write 0 there.")
        entries += _split_at_spaces(part, alone=len(parts) == 1)
    return entries


def _split_at_spaces(part: str, alone: bool) -> list[str]:
    """Spaces separate numbers, and names too when nothing else does."""
    words = part.split()
    if re.search("[:=]", part):
        return re.sub(r"([:=] *[\d.]+) +", "\\1\n", part).split("\n")
    if alone or all(NUMERIC.fullmatch(word) for word in words):
        return [unwrapped(word) for word in words]
    return [" ".join(words)]


def _meant_as_numbers(entries: list[str]) -> bool:
    """In a mixed list, this decides which entry the message blames."""
    numeric = [bool(NUMERIC.fullmatch(entry)) for entry in entries]
    return numeric[0] or 2 * sum(numeric) > len(entries)


def _capacities(entries: list[str], limited: bool) -> tuple[int, ...]:
    m: list[int] = []
    for place, entry in enumerate(entries, 1):
        subject = f"Entry {place}, {quoted(entry)},"
        if not (match := NUMERIC.fullmatch(entry)):
            raise InputError("m", f"{subject} is not a number. Use numbers or names, not both.")
        capacity = whole_number(match[1], "m", subject)
        repeats = whole_number(match[2] or "1", "m", subject)
        if repeats == 0:
            raise InputError("m", f"{subject} asks for no boxes; 2x5 means five boxes of 2.")
        if limited and capacity > limits.CAPACITY:
            hint = f"{', '.join(match[1][:5])}{', …' if len(match[1]) > 5 else ''}"
            raise InputError(
                "m",
                f"{subject} is over the limit of {limits.CAPACITY:,} for one box. For several "
                f"boxes, separate them with commas or spaces: {hint}",
            )
        if limited:
            _check_box_count(len(m) + repeats)
        m += [capacity] * repeats
    return tuple(m)


def _named(entries: list[str]) -> Counter[str]:
    named: Counter[str] = Counter()
    for place, entry in enumerate(entries, 1):
        subject = f"Entry {place}, {quoted(entry)},"
        name, marked, capacity = entry.rpartition(":")
        if not marked and re.fullmatch(rf"[^=]+= *{DECIMAL}", entry):
            name, marked, capacity = entry.partition("=")
        if not marked:
            _check_bare_name(entry, subject, alone=len(entries) == 1)
            name, capacity = entry, "1"
        name = " ".join(unwrapped(name.strip()).split())
        if not name:
            raise InputError("m", f"{subject} has no name before its capacity.")
        named[name] += whole_number(capacity.strip(), "m", f"The capacity in e{subject[1:]}")
    return named


def _check_bare_name(entry: str, subject: str, alone: bool) -> None:
    if NUMERIC.fullmatch(entry):
        raise InputError("m", f"{subject} is a number among names. Give a capacity as apple:2.")
    if spaced := re.fullmatch(r"(.+) (\d+)", entry):
        raise InputError("m", f"{subject} needs a colon: {quoted(f'{spaced[1]}:{spaced[2]}')}.")
    if alone or not any(is_word(char) for char in entry):
        raise InputError("m", f"{subject} is not a number or a word. Type boxes {EXAMPLES}.")


def _check_named(named: Counter[str]) -> None:
    _check_box_count(len(named))
    for name, capacity in named.items():
        if len(name) > limits.NAME_LENGTH:
            limit = f"the limit is {limits.NAME_LENGTH} characters"
            raise InputError("m", f"The name {quoted(name)} is too long: {limit}.")
        if capacity > limits.CAPACITY:
            limit = f"the limit of {limits.CAPACITY:,} for one box"
            raise InputError("m", f"The capacity of {quoted(name)} is over {limit}.")


def _check_box_count(n: int) -> None:
    if n > limits.BOXES:
        raise InputError("m", f"That is too many boxes: the limit is {limits.BOXES}.")
