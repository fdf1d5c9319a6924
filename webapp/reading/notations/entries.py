"""Split a list into its entries, at whatever separates them."""

import re

from webapp.reading.characters import unwrapped
from webapp.reading.notations.notation import COUNT, refusal
from webapp.reading.numbers import DECIMAL
from webapp.text.errors import quoted

NUMERIC = re.compile(rf"({COUNT.pattern})(?:[xX×*]({DECIMAL}))?")
TIMES = re.compile(r"(?<![\w.])([\d.]++|∞) *+([x×*]) *+(?=[+-]?\d)", re.IGNORECASE)


def split_entries(text: str) -> list[str]:
    text = re.sub(r"(?<=\d),? and (?=\d+$)", ", ", text)
    text = text if ":" in text else TIMES.sub(r"\1\2", text)
    if not only_numbers(text):
        # Links of version 1 have a pasted table on one line, with tabs for its line breaks.
        text = re.sub(r"(?<=[^\d\s,;.\"'])\t(\d+)(?:\s+|$)", r":\1\n", text)
    if re.search(r"[;\t]", text) or re.fullmatch(r"\d+,\d+(?:\s+\d+,\d+)+", text):
        text = re.sub(r"(?<![\d,])(\d+),(\d+)(?![\d,])", r"\1.\2", text)  # decimal commas
    if thousands := re.search(r"(?<![\d.])\d{1,3}[, ]0\d\d(?!\d)", text):
        raise refusal(
            f"{quoted(thousands[0])} could be one number or two. Write a capacity with no "
            "thousands separator and no leading zeros."
        )
    text = text.rstrip(",; \t\n")
    if not NUMERIC.fullmatch(
        text.partition("\n")[0].strip()
    ):  # among numbers, a gap is an omission
        text = "\n".join(filter(str.strip, text.split("\n")))
    parts = [unwrapped(part.strip()) for part in re.split(r"[,;]\s*|[\t\n]", text)]
    entries: list[str] = []
    for part in parts:
        if not part:
            raise refusal(f"Entry {len(entries) + 1} is empty. Remove it, or write 0 there.")
        entries += _split_at_spaces(part, alone=len(parts) == 1)
    return entries


def only_numbers(text: str) -> bool:
    return all(map(NUMERIC.fullmatch, re.findall(r"[^\s,;]+", TIMES.sub(r"\1\2", text))))


def _split_at_spaces(part: str, alone: bool) -> list[str]:
    """Spaces separate numbers, and names too when nothing else does."""
    words = part.split()
    if re.search("[:=]", part):
        return re.sub(r"([:=] *+[\d.∞]++) +", "\\1\n", part).split("\n")
    if alone or all(NUMERIC.fullmatch(word) for word in words):
        return [unwrapped(word) for word in words]
    return [" ".join(words)]


def subject_of(place: int, entry: str) -> str:
    """How a message about an entry starts."""
    return f"Entry {place}, {quoted(entry)},"
