"""Stream the rows of a listing, and account for every line that is not one.

A verdict is given only if it would be the same however the lines in doubt were read.
"""

import re
from bisect import bisect_right
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import NamedTuple

from engine.checking.checker import CHUNK
from engine.checking.faults import row_faults
from engine.checking.report import Report
from engine.counting import count_of
from engine.vectors import Vector, first_vector
from webapp.checking.choosing import SAMPLE_SIZE, choose_layout, table_heading
from webapp.checking.layouts import forms_for
from webapp.checking.pieces import MATRIX_HEADING, Piece
from webapp.checking.roles import (
    COMMON_WORDS,
    LONGEST_TEXT,
    SHORTENED,
    TOTAL,
    Remedy,
    Role,
    UnclearListing,
    after_prompts,
    is_echo,
    role_of,
)
from webapp.model.boxes import Boxes
from webapp.reading.numbers import LineNumbers
from webapp.text.errors import quoted
from webapp.text.formats import counted, spaced

MAX_DOUBTS = 20  # it reads no further once it has this many
MAX_OTHER_LINES = 1500  # in a row; a Java stack trace has about 1,000
FEW = 3
LINES_NAMED = 6
NOT_PRINTED = (
    "stands for rows that were not printed. Print the rows one at a time; or all at once in numpy "
    "after np.set_printoptions(threshold=sys.maxsize), in pandas with to_string()"
)


class ReadingOptions(NamedTuple):
    """What the user has said about the text. Each field is the flag of the same name."""

    form: str | None = None
    skip: LineNumbers = LineNumbers()
    keep: LineNumbers = LineNumbers()
    strict: bool = False


class OtherLine(NamedTuple):
    """A line that was not read as a row, or may have been read as one wrongly."""

    line: int
    text: str
    role: Role
    step: int  # the rows before it
    reason: str = ""  # for a doubt: the rest of a sentence about it
    may_be_a_row: bool = False  # --keep can make it one


class ListingReader:
    """Iterate over it once, and then ``confirm`` the report on its rows."""

    def __init__(
        self, pieces: Iterator[Piece], boxes: Boxes, k: int | None, options: ReadingOptions
    ) -> None:
        self._boxes, self._k, self._options = boxes, k, options
        self._others: list[OtherLine] = []
        self._suspects: list[OtherLine] = []  # rows at either end that may be something else
        self._runs: list[tuple[int, int, int]] = []  # a step, its line, and the lines to each row
        self._recent: deque[str] = deque(maxlen=3 * CHUNK)  # the text of the latest rows
        self._kept: dict[int, str] = {}
        self._rows = self._doubts = self._last_line = 0
        self._ended = False

        sample = list(islice(pieces, SAMPLE_SIZE + 1))
        blocks = sum(1 for _, text in sample if MATRIX_HEADING.match(text))
        if blocks > 1 or (options.form or "").endswith("columns"):
            sample += pieces  # a column is as tall as the text
        self.sample, whole = sample, len(sample) != SAMPLE_SIZE + 1
        for line, text in sample:  # the gap would spoil any row numbers
            if SHORTENED.search(text[:LONGEST_TEXT]):
                raise UnclearListing(f"Line {line:,} of your output {NOT_PRINTED}.")
        forms, titles = forms_for(boxes, k), list[str]()
        if (heading := table_heading(sample, forms[0])) and heading[0][0] not in options.keep:
            piece, titles = heading
            self._others.append(OtherLine(*piece, Role.HEADING, 0))
            sample = [other for other in sample if other is not piece]
        trial = choose_layout(sample, titles, forms, options.form, whole)
        self.layout, self._sample_rows = trial.layout, trial.rows
        self._sizes = {sum(row) if self.layout.form.labels else len(row) for row in trial.rows}
        self._pieces = chain(trial.pieces if self.layout.columns else sample, pieces)
        self._empty_line = self._find_empty_row(sample, whole) if heading is None else None

    def __iter__(self) -> Iterator[Vector]:
        read, runs, remember = self.layout.read, self._runs, self._recent.append
        step = due = apart = line = 0
        for line, text in self._row_texts() if self.layout.between_rows else self._pieces:
            try:
                row = read(text)
            except ValueError as error:
                if (found := self._other_line(line, text, step, str(error))) is None:
                    if self._gives_up(step):
                        break
                    continue
                row = found
            if line != due:
                apart = line - (due - apart) if step else 1
                runs.append((step, line, apart))
            remember(text)
            due = line + apart
            self._rows = step = step + 1
            yield row
        else:
            self._ended = True
        self._last_line = line

    def _row_texts(self) -> Iterator[Piece]:
        """Where a line holds several rows, each row's text. Any other line stays whole."""
        for line, text in self._pieces:
            parts = [] if TOTAL.match(text[:LONGEST_TEXT]) else self.layout.parts(text)
            is_rows = parts and all(self._row_in(part) is not None for part in parts)
            yield from ((line, part) for part in parts) if is_rows else [(line, text)]

    def _row_in(self, text: str) -> Vector | None:
        with suppress(ValueError):
            return self.layout.read(text)
        return None

    def _other_line(self, line: int, text: str, step: int, reason: str) -> Vector | None:
        """Note what an unreadable line is. If it is a row after all, give the row."""
        empty = not text.strip() and not self._k and self.layout.form.labels
        if line == self._empty_line or (empty and self._options.strict and not self.layout.start):
            return (0,) * len(self._boxes.m)
        if line in self._options.keep:
            if (row := self._combination_inside(text)) is not None:
                return row
            role = Role.DOUBT
        else:
            if step == 0 and not self._options.strict and (row := self._after_a_prompt(text)):
                self.layout = self.layout.noted("a prompt before the first")
                return row
            role = role_of(text, self.layout, self._sizes, after_rows=step > 0)
        last = self._others[-1] if self._others else None
        if last and (last.role, last.step) == (Role.CRASH, step) and text[:1] in " \t":
            role = Role.CRASH  # the rest of a stack trace
        reason = (
            NOT_PRINTED
            if SHORTENED.search(text[:LONGEST_TEXT])
            else f"cannot be read as a row: {reason}"
        )
        self._others.append(OtherLine(line, text, role, step, reason))
        self._doubts += 1 if role == Role.DOUBT else 0
        return None

    def _gives_up(self, step: int) -> bool:
        """Whether there will be no verdict, whatever follows."""
        long_ago = self._others[-MAX_OTHER_LINES:][0]
        endless = len(self._others) >= MAX_OTHER_LINES and long_ago.step == step
        return endless or self._doubts >= MAX_DOUBTS

    def _after_a_prompt(self, text: str) -> Vector | None:
        """The first row, where it follows a prompt and can be nothing else."""
        if role_of(text, self.layout, (), False) in (Role.COMMAND, Role.CRASH, Role.TOTAL):
            return None
        for rest in after_prompts(text):
            row = None if is_echo(rest, self.layout) else self._row_in(rest)
            if row and not row_faults(self._boxes.m, self._k, row):
                return None if row in self._sample_rows else row
        return None

    def _combination_inside(self, text: str) -> Vector | None:
        """The combination at the start or the end of a line. A blank line is the empty one."""
        unanswered = re.search(r"[:?>=] +$", text[-LONGEST_TEXT:])  # a prompt, and then no items
        text = text.strip()[:LONGEST_TEXT]
        if unanswered or not any(map(str.isalnum, text)):
            return None if self._k else (0,) * len(self._boxes.m)
        for length in range(len(text), 0, -1):
            for row in map(self._row_in, (text[:length], text[-length:])):
                if row is not None and any(row) and not row_faults(self._boxes.m, self._k, row):
                    return row
        return None

    def _find_empty_row(self, sample: list[Piece], whole: bool) -> int | None:
        """The blank line that is surely the combination with no items, rather than spacing.

        It must be the only blank line, and open the text or, where rows get smaller, close it.
        """
        blanks, rows = [piece for piece in sample if not piece[1].strip()], self._sample_rows
        if (
            self._k
            or len(blanks) != 1
            or (rows and (self.layout.start or not self.layout.form.labels))
        ):
            return None
        descends = whole and bool(rows) and sum(rows[0]) > sum(rows[-1]) == 1
        edge, beside = (sample[-1], sample[-2:-1]) if descends else (sample[0], sample[1:2])
        is_by_a_row = all(self._row_in(text) is not None for _, text in beside)
        return edge[0] if edge is blanks[0] and is_by_a_row else None

    def keep_recent_text(self) -> None:
        """Hold on to the text of the latest rows, since the first fault is among them."""
        self._kept = dict(enumerate(self._recent, self._rows - len(self._recent)))

    def text_of(self, step: int) -> str | None:
        """A row as it was printed, if it is near the first fault or the end."""
        place = step - self._rows + len(self._recent)
        text = self._recent[place] if 0 <= place < len(self._recent) else self._kept.get(step)
        return None if text is None else " ".join(text.split())

    def line_of(self, step: int) -> int:
        """The line on which a row starts, or for a column, its first."""
        first, line, apart = self._runs[bisect_right(self._runs, step, key=lambda run: run[0]) - 1]
        return line + apart * (step - first)

    @property
    def roles(self) -> dict[int, Role]:
        """By line, for those that are no rows. A line of rows may have a blank piece too."""
        return {other.line: other.role for other in sorted(self._others, key=_is_doubt)}

    @property
    def description(self) -> str:
        """How the text was read, and what was left out."""
        text, left_out = self.layout.description, self._left_out()
        if left_out:
            # The last may well say why the program stopped.
            shown = {x.line: x.text for x in (*left_out[:1], *left_out[-2:])}
            named = [f"line {line:,}, {quoted(words.strip())}" for line, words in shown.items()]
            rest = [f"{other.line:,}" for other in left_out[1:-2]]
            more = ", …" if rest[LINES_NAMED:] else ""
            named += [f"also {', '.join(rest[:LINES_NAMED])}{more}"] if rest else []
            text += f". Left out of your output: {'; '.join(named)}"
        if self._options.skip:
            text += f". Skipped, as asked: {self._options.skip}"
        return text + "".join(f". Line {x.line:,} may be a {x.role}" for x in self._suspects)

    def _left_out(self) -> list[OtherLine]:
        return [other for other in self._others if other.role != Role.SPACING]

    def confirm(self, report: Report) -> None:
        """Raise ``UnclearListing`` if another reading of some line could change the verdict."""
        self._others = sorted(map(self._with_all_rows_read, self._others))
        self._suspects = [*self._edge_rows()] if report.bad_rows else []
        if doubts := self._doubts_that_matter(report):
            marked = {doubt.line: doubt._replace(role=Role.DOUBT) for doubt in doubts}
            self._others += marked.values()
            error = self._refusal([*marked.values()], report)
            error.roles, error.lines_read = self.roles, 0 if self._ended else self._last_line
            raise error

    def _with_all_rows_read(self, other: OtherLine) -> OtherLine:
        """Some roles depend on how many rows there are, and on whether any come later."""
        if other.role not in (Role.SPACING, Role.DOUBT) and 0 < other.step < self._rows:
            return other._replace(role=Role.DOUBT, reason="stands between the rows")
        number = other.text.strip().removeprefix("[1] ")  # as R prints it
        if other.role == Role.DOUBT and number.isdigit() and other.line not in self._options.keep:
            first = (self._k, len(self._boxes.m), count_of(self._boxes.m, self._k))
            totals = [self._rows, *first] if other.step == 0 else [self._rows]
            totals += [] if self._k else [self._rows + 1]  # with an empty row that looks blank
            if other.step in (0, self._rows) and number in map(str, totals):
                return other._replace(role=Role.TOTAL)
        return other

    def _edge_rows(self) -> Iterator[OtherLine]:
        """The first and last rows, where they could as well be a heading or a total."""
        form = self.layout.form
        for step in {0, self._rows - 1}:
            line, text = self.line_of(step), self.text_of(step) or self._sample_text(step)
            words = form.word.findall(text)
            counting = ([str(first + box) for box in range(form.n)] for first in (0, 1))
            titles = step == 0 and (
                is_echo(text, self.layout) or (not form.labels and words in counting)
            )
            total = text == str(self._rows - 1) or text.casefold() in COMMON_WORDS
            if (titles or total) and line not in self._options.keep and self._rows > 1:
                role = Role.HEADING if step == 0 else Role.TOTAL
                yield OtherLine(line, text, role, step, f"may be a {role}, or a wrong row", True)

    def _sample_text(self, step: int) -> str:
        return next((text.strip() for line, text in self.sample if line == self.line_of(step)), "")

    def _doubts_that_matter(self, report: Report) -> list[OtherLine]:
        left_out, doubts = self._left_out(), [*filter(_is_doubt, self._others)]
        if not (self._ended or report.stopped):
            return doubts or [
                self._others[-1]._replace(reason="follows a long stretch with no row")
            ]
        if self._options.strict:
            ruled = [x for x in self._others if x.role != Role.DOUBT and x.text.strip()]
            reason = "is not a row, and --strict leaves out only the lines that you name"
            doubts = sorted([*doubts, *(other._replace(reason=reason) for other in ruled)])
        # A bad row is a fault whatever some stray lines at the ends may be.
        surely_wrong = report.bad_rows > len(self._suspects)
        at_the_ends = all(doubt.step in (0, self._rows) for doubt in doubts)
        few = len(doubts) <= min(FEW, (report.rows - report.bad_rows) // 2)
        if doubts and not (surely_wrong and at_the_ends and few and not self._options.strict):
            return doubts
        if report or report.stopped:
            return []
        prose = [other for other in left_out if other.role in (Role.HEADING, Role.FOOTER)]
        if not report.rows:
            return prose or left_out
        if len(prose) > (max(report.rows, FEW) if report.rows > 1 else 0):
            return prose  # the layout rests on too little
        if surely_wrong or report.missing > len(report.missing_rows):
            return []
        holding = [*self._lines_holding(report.missing_rows)]
        return [*self._suspects, *holding] if len(holding) == report.missing else []

    def _lines_holding(self, missing: Iterable[Vector]) -> Iterator[OtherLine]:
        """For each missing combination that a line left out may be, that line."""
        others = [x for x in self._others if x.line not in self._options.keep][-MAX_DOUBTS * FEW :]
        others.sort(key=lambda other: -len(other.text.strip()))  # so that a blank line wins
        inside = {self._combination_inside(other.text): other for other in others}
        for row in filter(inside.__contains__, missing):
            what = f"the combination {spaced(row)}" if any(row) else "the empty combination"
            reason = f"may be {what}, which is otherwise missing"
            yield inside[row]._replace(reason=reason, may_be_a_row=True)

    def _refusal(self, doubts: list[OtherLine], report: Report) -> UnclearListing:
        first = next((doubt for doubt in doubts if doubt.reason == NOT_PRINTED), doubts[0])
        text = quoted(" ".join(first.text.split())) if first.text.strip() else "which is blank"
        problem = f"Line {first.line:,} of your output, {text}, {first.reason}."
        if first.reason == NOT_PRINTED:
            return UnclearListing(problem)
        if len(doubts) > 1:
            more = "" if self._ended else "At least "
            problem += f" {more}{counted(len(doubts), 'line')} are in doubt."
        if not report.rows or len(doubts) > max(report.rows, FEW) or not self._ended:
            example = spaced(first_vector(self._boxes.m, self._k or 1))
            lead = "Most lines are not rows" if report.rows else "No line is a row"
            advice = (
                f"Did your program use other boxes? A row of these looks like {quoted(example)}."
            )
            return UnclearListing(f"{lead} of these boxes. {problem} {advice}")
        lines, it = [doubt.line for doubt in doubts], "it is" if len(doubts) == 1 else "they are"
        rows, them = ("a row", "it") if len(doubts) == 1 else ("rows", "them")
        remedies = []
        if not any(map(self._shares_a_line_with_a_row, doubts)):
            skip = str(self._options.skip.adding(lines))
            remedies.append(Remedy(f"If {it} not {rows}", "skip", skip, f"Leave {them} out"))
        missing = report.missing_rows
        if all(x.may_be_a_row or self._combination_inside(x.text) in missing for x in doubts):
            keep = str(self._options.keep.adding(lines))
            remedies.append(Remedy(f"If {it}", "keep", keep, f"Read {them} as {rows}"))
        return UnclearListing(problem, remedies)

    def _shares_a_line_with_a_row(self, other: OtherLine) -> bool:
        """Skipping such a line would take rows with it."""
        after = other.step + 1 if other.line in (x.line for x in self._suspects) else other.step
        near = (step for step in (other.step - 1, after) if 0 <= step < self._rows)
        return other.line in map(self.line_of, near)


def _is_doubt(other: OtherLine) -> bool:
    return other.role == Role.DOUBT
