"""The rows of one input, order and variant, by step."""

from typing import NamedTuple

from werkzeug.utils import cached_property

from engine.tracing.printed import Printed, runaway_rows
from engine.tracing.program import Program
from engine.tracing.recursion import Recursion
from engine.tree import vector_of
from engine.vectors import Vector
from webapp import caches, limits
from webapp.errors import InputError
from webapp.view import View
from webapp.words.faults import explain_cut
from webapp.words.numbers import brief

LOOKAHEAD = 5_000  # rows of the printed program read beyond the step shown, to find its end


class Extent(NamedTuple):
    last: int
    cut: str | None = None  # why a printed run was stopped at `last`
    known: bool = True  # False while the end of a long printed run has not been seen


class Walk:
    def __init__(self, view: View) -> None:
        self.view = view
        self.tree = caches.tree_for(view.m, view.k).arranged(view.order, view.twist)

    @cached_property
    def program(self) -> Program:
        if self.view.order == "loopless":
            return caches.replay_for(self.view.m, self.view.k, self.view.printed)
        return Recursion(self.tree)

    @property
    def printed(self) -> Printed | None:
        program = self.program if self.view.printed else None
        return program if isinstance(program, Printed) else None

    def can_trace(self, step: int) -> bool:
        return self.view.order != "loopless" or step < limits.REPLAYED_STEPS

    def rows(self, steps: range) -> list[Vector]:
        if self.printed:
            return self.printed.rows(steps)
        return [vector_of(path) for path in self.tree.paths(steps)]

    def extent(self, step: int | None) -> Extent:
        """Where the walk ends, as far as can be told from ``step``; ``None`` looks to the end."""
        if not self.printed:
            return Extent(self.tree.count - 1)
        most = min(runaway_rows(self.tree.count), limits.REPLAYED_STEPS)
        wanted = most if step is None else min(step + LOOKAHEAD, most)
        rows = self.printed.rows_within(wanted + 1)
        if rows <= wanted:
            return Extent(rows - 1)
        if wanted == most:
            return Extent(most - 1, explain_cut(most, self.tree.count))
        return Extent(min(max(self.tree.count, wanted), most) - 1, known=False)

    def checked_step(self, step: int | None, field: str) -> int:
        if self.printed and step is not None and step >= limits.REPLAYED_STEPS:
            limit = f"the first {limits.REPLAYED_STEPS:,} steps"
            raise InputError(field, f"The printed program is replayed only for {limit}.")
        last, cut, _ = self.extent(step)
        if step is not None and step > last:
            past = f"Step {brief(step)} is past the end: the last step is {brief(last)}."
            raise InputError(field, f"{past} {cut or ''}".strip())
        return last if step is None else step

    def nearest_step(self, step: int) -> int:
        step = max(step, 0)
        return min(step, self.extent(step).last)
