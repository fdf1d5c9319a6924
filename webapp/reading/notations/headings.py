"""The words that mark a table's rows and columns as something other than boxes."""

import re
from collections.abc import Sequence

from webapp.reading.notations.notation import Entry

COUNTS = re.compile(
    r"(?:counts?|qty|quantity|stock|capacit(?:y|ies)|multiplicit(?:y|ies)|copies|freq|frequency|"
    r"amount|how many|anzahl|menge|quantité|cantidad|количество|数量|個数)"
    r"\b.{0,20}|n|m|number",
    re.IGNORECASE,
)
NAMES = re.compile(r"name|item|box|label|value|kind|type|element|key|letter", re.IGNORECASE)
TOTAL = re.compile(
    r"(?:(?:grand |sub-?)?totals?|totale|totaal|gesamt|gesamtergebnis|summe|"
    r"razem|toplam|celkem|yhteensä|average|итого|всего|合計|合计|总计|Σ):?",
    re.IGNORECASE,
)
MAYBE_TOTAL = re.compile(
    r"(?:all\b.*|sum|somme|suma|overall|altogether|total\b.*|):?", re.IGNORECASE
)
MISSING = re.compile(r"n/?a|nan|null|none|nil|tb[cd]|unknown|true|false|x+", re.IGNORECASE)


def is_total(row: Entry, others: Sequence[Entry]) -> bool:
    """By its name or, where that might be a box's, by its name and its sum."""
    if TOTAL.fullmatch(row.name):
        return True
    return bool(MAYBE_TOTAL.fullmatch(row.name)) and row.size == sum(x.size or 0 for x in others)


def is_heading(cell: str) -> bool:
    """Whether text that stands over counts is a column's title, and not a count gone wrong."""
    return (cell[:1].isalpha() or cell in ("#", "№")) and not MISSING.fullmatch(cell)
