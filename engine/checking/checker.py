"""Read a listing once, a chunk at a time, and report on it.

Rows that agree with one of our orders are right by that alone, so a listing in a known order is
judged in constant memory. From the first row that agrees with none, each is kept in ``SeenRows``.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from operator import sub

from ..counting import count_of
from ..vectors import Vector
from .candidates import CandidateOrder, candidates_for, order_of, printed_candidate, reported_name
from .faults import Fault, FaultKind, adjacent, row_faults
from .repairs import repairs_needed
from .report import Excerpt, FirstFault, Report
from .seen_rows import SeenDigests, SeenRows, seen_rows_for

CHUNK = 1000  # rows; an excerpt reaches at least this far to each side of a fault
MISSING_SHOWN = 5
CHANCE_LEAD = 10  # rows
MAX_ROWS_WITHOUT_PROGRESS = 1_000_000  # with nothing new, after which a listing has run away


def check_rows(
    m: Sequence[int],
    k: int | None,
    rows: Iterator[Vector],
    order: str | None,
    gray: bool,
    on_first_fault: Callable[[], object] = lambda: None,
) -> Report:
    """``order`` and ``gray`` are what the rows must be, besides complete.

    ``on_first_fault`` is called while that fault is still within the last two chunks read.
    """
    if order:
        order_of(order)[0].tree(m, k)  # it may need a number of pebbles
        order = reported_name(order)
    chunk = list(islice(rows, CHUNK))
    candidates = candidates_for(m, k, chunk[0] if chunk else None, order)
    checker = _ListingChecker(m, k, candidates, order, gray)
    while chunk and not checker.stopped:
        was_right = not checker.faults
        checker.add_rows(chunk)
        chunk = list(islice(rows, CHUNK))
        if was_right and checker.faults:
            on_first_fault()
    return checker.report(count_of(m, k))


class _ListingChecker:
    """What is known of a listing so far. Call ``add_rows`` for each chunk, then ``report``."""

    def __init__(
        self,
        m: Sequence[int],
        k: int | None,
        candidates: list[CandidateOrder],
        order: str | None,
        gray: bool,
    ) -> None:
        self.m, self.k, self.candidates, self.gray = m, k, candidates, gray
        self.wanted = next((candidate for candidate in candidates if candidate.name == order), None)
        self.rows = self.bad_rows = self.last_new = 0
        self.seen_rows: SeenRows | SeenDigests | None = None
        self.printed: CandidateOrder | None = None
        self.jump: int | None = None
        self.faults: list[tuple[int, Fault]] = []  # the first of each sort, the gravest first
        self.before: list[Vector] = []
        self.excerpt = Excerpt(0, [], {})

    @property
    def stopped(self) -> bool:
        return self.rows - self.last_new > MAX_ROWS_WITHOUT_PROGRESS

    def add_rows(self, chunk: list[Vector]) -> None:
        start, was_right = self.rows, not self.faults
        self.rows += len(chunk)
        for candidate in self.candidates:
            candidate.compare(chunk)
        known = max(candidate.matched for candidate in self.candidates)
        self.last_new = max(self.last_new, known)
        if known < self.rows:
            self._record_rows(chunk, start, max(known, start))
        if self.jump is None:
            self._look_for_a_jump(chunk, start)
        if self.wanted and self.wanted.diverged and self.wanted.matched >= start:
            self.faults.append((self.wanted.matched, Fault(FaultKind.OUT_OF_ORDER)))
        self._follow_printed(chunk, start)
        if was_right and self.faults:
            self.excerpt = Excerpt(start - len(self.before), self.before + chunk, {})
        elif self.excerpt.steps.stop == start and len(self.excerpt.rows) < 3 * CHUNK:
            self.excerpt.rows.extend(chunk)
        self.before = (self.before + chunk)[-CHUNK:]

    def _record_rows(self, chunk: list[Vector], start: int, first: int) -> None:
        if self.seen_rows is None:
            self.seen_rows = seen_rows_for(self.m, self.k)
            for step, row in enumerate(islice(self._longest().all_rows(), first)):
                self.seen_rows.record(row, step)
        record, n = self.seen_rows.record, len(self.m)
        for step, row in enumerate(chunk[first - start :], first):
            if len(row) != n:
                raise ValueError(f"rows[{step}] has {len(row)} entries for {n} boxes")
            if (earlier := record(row, step)) == step:
                self.last_new = step
                continue
            if not self.bad_rows:
                wrong = (
                    row_faults(self.m, self.k, row)[0]
                    if earlier is None
                    else Fault(FaultKind.REPEATED, earlier)
                )
                self.faults.append((step, wrong))
            self.bad_rows += 1

    def _look_for_a_jump(self, chunk: list[Vector], start: int) -> None:
        known = max(
            (candidate.matched for candidate in self.candidates if candidate.gray), default=0
        )
        any_sum = self.k is None
        one_move = 1 if any_sum else 2  # the boxes that it changes
        for step in range(max(known, start, 1), self.rows):
            old, new = (
                chunk[step - start - 1] if step > start else self.before[-1],
                chunk[step - start],
            )
            distance = sum(map(abs, map(sub, new, old)))
            if distance != one_move or (self.bad_rows and not adjacent(old, new, any_sum)):
                self.jump = step
                if self.gray:
                    self.faults.append((step, Fault(FaultKind.NOT_ADJACENT)))
                return

    def _follow_printed(self, chunk: list[Vector], start: int) -> None:
        """It is slow, and mostly has the default order's rows, so it waits until those are left."""
        default = self.candidates[0]
        if (
            default.diverged
            and default.matched >= start
            and default.matched >= self._longest().matched
        ):
            self.printed, earlier = (
                printed_candidate(self.m, self.k),
                islice(default.all_rows(), start),
            )
            while (
                self.printed
                and not self.printed.diverged
                and (rows := list(islice(earlier, CHUNK)))
            ):
                self.printed.compare(rows)
        if self.printed:
            self.printed.compare(chunk)

    def _longest(self) -> CandidateOrder:
        return max(self.candidates, key=lambda candidate: candidate.matched)

    def _likeliest(self) -> CandidateOrder:
        """The order that the listing was meant to have.

        A port of the default order that goes wrong may fit another Gray code for a few more rows.
        """
        default, longest = self.candidates[0], self._longest()
        lead = longest.matched - default.matched
        by_chance = longest.gray and longest.matched < self.rows and self.faults
        return default if by_chance and lead <= min(default.matched, CHANCE_LEAD) else longest

    def report(self, count: int) -> Report:
        for candidate in self.candidates:
            candidate.compare([])
        # Only an empty box makes the printed program stop early with no wrong row.
        if self.printed or 0 in self.m:
            self._follow_printed([], self.rows)
        likeliest = self._likeliest()
        reference = self.wanted or likeliest
        by_chance = [] if likeliest is self._longest() else self.candidates[1:]
        candidates = [x for x in (*self.candidates, self.printed) if x and x not in by_chance]
        nearest = max(candidates, key=lambda candidate: (not candidate.diverged, candidate.matched))
        missing = count - (self.seen_rows.seen if self.seen_rows else self.rows)
        unseen = self.seen_rows.unseen() if self.seen_rows else self._longest().rest()
        fault = self._first_fault(reference, missing)
        as_printed = nearest is self.printed and fault is not None and nearest.matched > fault.step
        return Report(
            rows=self.rows,
            count=count,
            order=None if nearest.diverged else nearest.name,
            nearest=nearest.divergence if nearest.diverged else None,
            first_fault=fault,
            first_jump=self.jump,
            bad_rows=self.bad_rows,
            missing=missing,
            missing_rows=tuple(islice(unseen, MISSING_SHOWN)) if missing else (),
            repairs=repairs_needed(self.m, self.k or 0, nearest.matched + 1) if as_printed else (),
            stopped=self.stopped,
            reference=reference.divergence,
            excerpt=self._with_repeats(self.excerpt),
        )

    def _first_fault(self, reference: CandidateOrder, missing: int) -> FirstFault | None:
        if self.faults:
            step, fault = min(self.faults, key=lambda found: found[0])
            expected = reference.own_row if reference.matched == step else None
        elif missing:
            step, fault = max(self.rows - 1, 0), Fault(FaultKind.ENDED_EARLY, missing)
            expected = reference.own_row if reference.matched == self.rows else None
            if self.excerpt.steps.stop < self.rows:
                self.excerpt = Excerpt(self.rows - len(self.before), self.before, {})
        else:
            return None
        row = self.excerpt.rows[step - self.excerpt.start] if self.rows else None
        return FirstFault(step, fault.kind, fault.detail, row, expected)

    def _with_repeats(self, excerpt: Excerpt) -> Excerpt:
        for step, row in enumerate(excerpt.rows if self.bad_rows else (), excerpt.start):
            earlier = self.seen_rows.record(row, step) if self.seen_rows else None
            if earlier is not None and earlier != step:
                excerpt.earlier[step] = earlier
        return excerpt
