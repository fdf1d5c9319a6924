"""Read a listing once, a chunk at a time, and report on it.

Rows that agree with one of our orders are right by that alone, so a listing in a known order is
judged in constant memory. From the first row that agrees with none, each is entered in a ledger.
"""

from collections.abc import Iterator, Sequence
from itertools import islice
from operator import sub

from engine.checking import Fault, Kind, adjacent, misfits
from engine.counting import count_of
from engine.vectors import Vector
from engine.verdict.ledger import Ledger
from engine.verdict.repairs import repairs_needed
from engine.verdict.report import Excerpt, FirstFault, Report
from engine.verdict.rivals import Rival, printed_rival, right_rivals

CHUNK = 1000  # rows; an excerpt reaches at least this far to each side of a fault
MISSING_SHOWN = 5
MOST_FRUITLESS = 1_000_000  # rows in a row with nothing new, after which a listing has run away


def judge(
    m: Sequence[int], k: int | None, rows: Iterator[Vector], order: str | None, gray: bool
) -> Report:
    """``order`` and ``gray`` are what the rows must be, besides complete."""
    chunk = list(islice(rows, CHUNK))
    hearing = _Hearing(m, k, right_rivals(m, k, chunk[0] if chunk else None, order), order, gray)
    while chunk and not hearing.stopped:
        hearing.take(chunk)
        chunk = list(islice(rows, CHUNK))
    return hearing.close(count_of(m, k))


class _Hearing:
    def __init__(
        self, m: Sequence[int], k: int | None, rivals: list[Rival], order: str | None, gray: bool
    ) -> None:
        self.m, self.k, self.rivals, self.gray = m, k, rivals, gray
        self.wanted = next((rival for rival in rivals if rival.name == order), None)
        self.rows = self.bad_rows = self.last_new = 0
        self.ledger: Ledger | None = None
        self.printed: Rival | None = None
        self.jump: int | None = None
        self.faults: list[tuple[int, Fault]] = []  # the first of each sort, the gravest first
        self.before: list[Vector] = []
        self.excerpt = Excerpt(0, [], {})

    @property
    def stopped(self) -> bool:
        return self.rows - self.last_new > MOST_FRUITLESS

    def take(self, chunk: list[Vector]) -> None:
        start, was_right = self.rows, not self.faults
        self.rows += len(chunk)
        for rival in self.rivals:
            rival.compare(chunk)
        known = max(rival.agreed for rival in self.rivals)
        self.last_new = max(self.last_new, known)
        if known < self.rows:
            self._enter(chunk, start, max(known, start))
        if self.jump is None:
            self._look_for_a_jump(chunk, start)
        if self.wanted and self.wanted.parted and self.wanted.agreed >= start:
            self.faults.append((self.wanted.agreed, Fault(Kind.OUT_OF_ORDER)))
        self._follow_printed(chunk, start)
        if was_right and self.faults:
            self.excerpt = Excerpt(start - len(self.before), self.before + chunk, {})
        elif self.excerpt.steps.stop == start and len(self.excerpt.rows) < 3 * CHUNK:
            self.excerpt.rows.extend(chunk)
        self.before = (self.before + chunk)[-CHUNK:]

    def _enter(self, chunk: list[Vector], start: int, first: int) -> None:
        if self.ledger is None:
            self.ledger = Ledger(self.m, self.k)
            for step, row in enumerate(islice(self._longest().afresh(), first)):
                self.ledger.enter(row, step)
        enter, n = self.ledger.enter, len(self.m)
        for step, row in enumerate(chunk[first - start :], first):
            if len(row) != n:
                raise ValueError(f"rows[{step}] has {len(row)} entries for {n} boxes")
            if (earlier := enter(row, step)) == step:
                self.last_new = step
                continue
            if not self.bad_rows:
                wrong = (
                    misfits(self.m, self.k, row)[0]
                    if earlier is None
                    else Fault(Kind.REPEATED, earlier)
                )
                self.faults.append((step, wrong))
            self.bad_rows += 1

    def _look_for_a_jump(self, chunk: list[Vector], start: int) -> None:
        known = max((rival.agreed for rival in self.rivals if rival.gray), default=0)
        any_sum = self.k is None
        for step in range(max(known, start, 1), self.rows):
            old, new = (
                chunk[step - start - 1] if step > start else self.before[-1],
                chunk[step - start],
            )
            distance = sum(map(abs, map(sub, new, old)))
            if distance != 2 - any_sum or (self.bad_rows and not adjacent(old, new, any_sum)):
                self.jump = step
                self.faults += [(step, Fault(Kind.NOT_ADJACENT))] * self.gray
                return

    def _follow_printed(self, chunk: list[Vector], start: int) -> None:
        """It is slow, and mostly has the default order's rows, so it waits until those are left."""
        default = self.rivals[0]
        if default.parted and default.agreed >= start and default.agreed >= self._longest().agreed:
            self.printed, earlier = printed_rival(self.m, self.k), islice(default.afresh(), start)
            while (
                self.printed and not self.printed.parted and (rows := list(islice(earlier, CHUNK)))
            ):
                self.printed.compare(rows)
        if self.printed:
            self.printed.compare(chunk)

    def _longest(self) -> Rival:
        return max(self.rivals, key=lambda rival: rival.agreed)

    def close(self, count: int) -> Report:
        for rival in self.rivals:
            rival.compare([])
        # Only an empty box makes the printed program stop early with no wrong row.
        if self.printed or 0 in self.m:
            self._follow_printed([], self.rows)
        guide = self.wanted or self._longest()
        rivals = [*self.rivals, *filter(None, [self.printed])]
        nearest = max(rivals, key=lambda rival: (not rival.parted, rival.agreed))
        missing = count - (self.ledger.seen if self.ledger else self.rows)
        unseen = self.ledger.unseen() if self.ledger else self._longest().rest()
        fault = self._first_fault(guide, missing)
        as_printed = nearest is self.printed and fault is not None and nearest.agreed > fault.step
        return Report(
            rows=self.rows,
            count=count,
            order=None if nearest.parted else nearest.name,
            nearest=nearest.parting if nearest.parted else None,
            first_fault=fault,
            first_jump=self.jump,
            bad_rows=self.bad_rows,
            missing=missing,
            missing_rows=tuple(islice(unseen, MISSING_SHOWN)) if missing else (),
            repairs=repairs_needed(self.m, self.k or 0, nearest.agreed + 1) if as_printed else (),
            stopped=self.stopped,
            guide=guide.parting,
            excerpt=self._with_repeats(self.excerpt),
        )

    def _first_fault(self, guide: Rival, missing: int) -> FirstFault | None:
        if self.faults:
            step, fault = min(self.faults, key=lambda found: found[0])
            expected = guide.instead if guide.agreed == step else None
        elif missing:
            step, fault = max(self.rows - 1, 0), Fault(Kind.ENDED_EARLY, missing)
            expected = guide.instead if guide.agreed == self.rows else None
            if self.excerpt.steps.stop < self.rows:
                self.excerpt = Excerpt(self.rows - len(self.before), self.before, {})
        else:
            return None
        row = self.excerpt.rows[step - self.excerpt.start] if self.rows else None
        return FirstFault(step, fault.kind, fault.detail, row, expected)

    def _with_repeats(self, excerpt: Excerpt) -> Excerpt:
        for step, row in enumerate(excerpt.rows if self.bad_rows else (), excerpt.start):
            earlier = self.ledger.enter(row, step) if self.ledger else None
            if earlier is not None and earlier != step:
                excerpt.earlier[step] = earlier
        return excerpt
