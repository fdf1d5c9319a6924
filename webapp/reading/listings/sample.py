"""The start of a listing, sorted into headings, likely rows and prose."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from webapp.model.boxes import Boxes
from webapp.reading.characters import letters_of
from webapp.reading.listings.cutting import PUNCTUATION, cutting_for
from webapp.reading.listings.forms import WHOLE
from webapp.reading.listings.pieces import R_HEADING, Piece

SIZE = 400  # pieces
BLOCK_HEADING = re.compile(rf"{R_HEADING.pattern}|\s*+Columns? \d+(?: (?:through|and) \d+)?:?\s*$")
RULE = re.compile(r"[-=+|:_*`\s]*+$")
ELLIPSIS = re.compile(r"(?<![^\s\[(,])(?:\.\.\.?|…)(?![^\s\]),])")
NO_NUMBER = re.compile(r"nan|inf|none|null|na|true|false|undefined", re.IGNORECASE)


def shortening(text: str, after_rows: bool) -> str | None:
    """Advice, if the piece shows that a library left rows out of what it printed."""
    if "reached getOption" in text or (
        ELLIPSIS.search(text) and (after_rows or not re.search("[a-z]", text))
    ):
        return (
            "stands for rows that were not printed. Print them all: in numpy after "
            "np.set_printoptions(threshold=sys.maxsize), in pandas with to_string(), in R with "
            "write.table."
        )
    return None


class Sample:
    def __init__(self, pieces: Iterator[Piece], boxes: Boxes, k: int, whole: bool) -> None:
        """Takes the first of the ``pieces``; or all of them if told to, as columns need."""
        self._boxes, self._k = boxes, k
        self._labels = {name.casefold() for name in boxes.names} or set(
            "abcdefghijklmnopqrstuvwxyz"[: len(boxes.m)]
        )
        body = list(islice(pieces, SIZE + 1))
        if whole or sum(bool(BLOCK_HEADING.match(text)) for _, text in body) > 1:
            body += pieces
            whole = True
        self.whole = whole or len(body) <= SIZE
        self.blocks = max(sum(bool(BLOCK_HEADING.match(text)) for _, text in body), 1)
        self._all_blank = not any(text.strip() for _, text in body)
        texts = [text for _, text in body if not (self.is_blank(text) or BLOCK_HEADING.match(text))]
        self.cut, self.notes = cutting_for(texts, boxes.names)
        records = self._records(body)
        start = self._after_heading(records)
        self.headings = [piece for piece in body[:start] if not self.is_blank(piece[1])]
        self.body = body[start:]
        self.records = self._records(self.body) if start else records

    def is_blank(self, text: str) -> bool:
        return bool(RULE.match(text))

    def is_empty_row(self, text: str) -> bool:
        """With no items to show, a row is a pair of brackets, or an empty line."""
        return self._k == 0 and (self._all_blank or bool(text.strip()))

    def is_prose(self, text: str) -> bool:
        """Whether it is words, as of a prompt or a footer, rather than a row gone wrong."""
        words = text.translate(PUNCTUATION).split()
        foreign = [word for word in words if not self._is_entry(word)]
        if BLOCK_HEADING.match(text) or not foreign:
            return bool(BLOCK_HEADING.match(text))
        if len(words) == 1:  # a word as long as a row, and mostly of its letters, is a row
            letters = letters_of(words[0])
            return len(letters) != self._k or 2 * sum(map(self._is_entry, letters)) < len(letters)
        if (
            not self._is_entry(words[0])
            and not NO_NUMBER.fullmatch(words[0])
            and any(map(str.isalpha, words[0]))
        ):
            return (
                len(words) not in (len(self._boxes.m), self._k)
                or 2 * len(foreign) > len(words)
                or len(words[0]) > 1
            )
        return 2 * len(foreign) >= len(words) and any(
            len(word) > 2 and word.isalpha() and not NO_NUMBER.fullmatch(word) for word in foreign
        )

    def _is_entry(self, word: str) -> bool:
        """Whether it could be in a row: a number, a name, or several run together."""
        if (
            WHOLE.fullmatch(word)
            or not word.strip(".0123456789")
            or word.casefold() in self._labels
        ):
            return True
        return all(letter.casefold() in self._labels for letter in letters_of(word))

    def _records(self, body: list[Piece]) -> dict[int, list[str]]:
        """The likely rows, cut into entries, by place."""
        records = {}
        for place, (_, text) in enumerate(body):
            with suppress(ValueError):
                entries = self.cut(text)
                known = (
                    entries and all(map(self._is_entry, entries)) and not BLOCK_HEADING.match(text)
                )
                if known or (not entries and self.is_empty_row(text)):
                    records[place] = entries
        return records

    def _after_heading(self, records: dict[int, list[str]]) -> int:
        """Where the rows start, if a heading that could pass for one stands over them."""
        if len(records) < 2:
            return 0
        (place, first), (_, second) = islice(records.items(), 2)
        numbered = len(first) + 1 == len(second) and first == [*map(str, range(len(first)))]
        named = not any(map(WHOLE.fullmatch, first)) and all(
            map(WHOLE.fullmatch, second[-len(first) :])
        )
        if named and len(first) == len(self._boxes.m) and self._boxes.names:
            self._follow(first)
        return place + 1 if numbered or (named and first) else 0

    def _follow(self, heading: list[str]) -> None:
        """Take the columns in the order of the boxes, if the heading has another."""
        names, cut = [name.casefold() for name in heading], self.cut
        wanted = [name.casefold() for name in self._boxes.names]
        if names != wanted and sorted(names) == sorted(set(wanted)):
            order = [names.index(name) - len(names) for name in wanted]

            def reordered(text: str) -> list[str]:
                entries = cut(text)
                return (
                    entries
                    if len(entries) < len(order)
                    else entries[: -len(order)] + [entries[at] for at in order]
                )

            self.cut = reordered
            self.notes.append("the columns in the order of their heading")
