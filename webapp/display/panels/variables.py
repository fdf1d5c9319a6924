"""A table of a program's variables, by level."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from engine.tracing.events import Cell, Values
from engine.tracing.program import Program
from webapp.display.words.commentaries import commentary_on
from webapp.display.words.values import value_text


class Entry(NamedTuple):
    cell: Cell
    text: str
    old: str | None
    states: list[str]  # any of: read, written, watched, selected, differs
    defined: bool


class Table(NamedTuple):
    levels: list[int]
    arrays: dict[str, list[Entry]]
    scalars: list[Entry]
    meanings: Mapping[str, str]


def tabulate(
    program: Program,
    values: Values,
    levels: Iterable[int],
    states: Mapping[str, Collection[Cell]],
    old: Mapping[Cell, int | None],
) -> Table:
    """``states`` maps each mark to the cells that carry it; ``old`` gives overwritten values."""

    def entry(cell: Cell) -> Entry:
        value, was = values.get(cell), old.get(cell)
        return Entry(
            cell,
            value_text(cell, value, short=cell.level is not None),
            None if was in (None, value) else value_text(cell, was, short=True),
            [state for state, cells in states.items() if cell in cells],
            value is not None or cell.level is None,
        )

    listing, ordered = program.listing, sorted(set(levels))
    return Table(
        ordered,
        {name: [entry(Cell(name, level)) for level in ordered] for name in listing.arrays},
        [entry(Cell(name)) for name in listing.scalars],
        commentary_on(program).meanings,
    )
