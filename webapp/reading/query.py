"""URL parameters become a ``View``."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from engine.tracing.events import Cell
from engine.tracing.printed import MOST_BOXES
from engine.tree import ORDERS
from webapp import limits
from webapp.errors import InputError, quoted
from webapp.reading.boxes import read_boxes
from webapp.reading.numbers import read_number, read_pebbles, read_step
from webapp.view import GRAINS, PANELS, POINTERS, THEMES, VARIANTS, View
from webapp.walk import Walk
from webapp.words.boxes import reading_of
from webapp.words.listings import listing_for
from webapp.words.numbers import counted

Params = Mapping[str, str]
EXAMPLE_1 = {"m": "1, 2, 2, 1, 1", "k": "4"}


def with_default_input(params: Params) -> dict[str, str]:
    return dict(params) if "m" in params else EXAMPLE_1 | dict(params)


def read_walk(params: Params) -> View:
    """The five parameters that every route takes."""
    params = with_default_input(params)
    boxes, k = read_boxes(params["m"]), read_pebbles(params.get("k", ""))
    order, variant = read_choice(params, "order", ORDERS), read_choice(params, "variant", VARIANTS)
    check_variant(variant, order, len(boxes.m))
    if k > sum(boxes.m) and variant != "printed":
        room = counted(sum(boxes.m), "pebble")
        reading = f" They were read as {reading_of(boxes)}." if boxes.names else ""
        raise InputError("k", f"These boxes hold only {room}, so {k:,} will not fit.{reading}")
    view = View(boxes, k, order, variant)
    return replace(view, step=read_step_of(view, params.get("step") or "0", "step"))


def read_view(params: Params) -> View:
    """All the parameters of the page. Modes that cannot run together are settled here."""
    view = read_walk(params)
    view = replace(
        view,
        grain=read_choice(params, "grain", GRAINS),
        at=_number(params, "at") or 0,
        panel=read_choice(params, "panel", PANELS),
        breaks=tuple(sorted({read_line(text, view) for text in _parts(params, "breaks")})),
        watches=read_watches(_parts(params, "watches"), view),
        cell=read_cell(params["cell"], view, "cell") if params.get("cell") else None,
        arrows=read_arrows(_parts(params, "arrows")),
        focus=_box(params, "focus", view),
        twist=_number(params, "twist"),
        tour=params.get("tour") or None,
        scene=_number(params, "scene") or 0,
        score=_pair(params, "score"),
        pick=_box(params, "pick", view),
        guess=tuple(read_box(text, view, "guess") for text in _parts(params, "guess")[:2]),
        present=read_flag(params, "present"),
        theme=read_choice(params, "theme", THEMES),
    )
    return settled(view)


def settled(view: View) -> View:
    """Drop whatever does not apply in this view's mode, so that each view has one URL."""
    if view.printed or view.order == "lex" or view.predicting:
        view = replace(view, twist=None)
    if view.printed or not view.predicting:
        view = replace(view, score=(), pick=None, guess=())
    if view.predicting:
        view = replace(view, guess=() if view.pick else view.guess)
    if view.twist is not None:
        view = replace(view, twist=min(view.twist, view.last_twist))
    if view.predicting or view.twist is not None:
        view = replace(view, grain="combination", panel="none", arrows=())
    if view.panel == "faults" and not view.printed:
        view = replace(view, panel="step")
    if view.order != "loopless":
        view = replace(view, arrows=())
    at = 0 if view.grain == "combination" else view.at
    return replace(view, at=at, scene=view.scene if view.tour else 0)


def check_variant(variant: str, order: str, n: int) -> None:
    if variant == "printed" and order != "loopless":
        raise InputError("variant", "The printed program has only the loopless order.")
    if variant == "printed" and n > MOST_BOXES:
        raise InputError(
            "variant",
            f"The printed program would leave its arrays: they end at index 100 and it writes "
            f"b[{n + 1}]. It takes at most {MOST_BOXES} boxes.",
        )


def read_step_of(view: View, text: str, field: str) -> int:
    return Walk(view).checked_step(read_step(text, field), field)


def read_choice(params: Params, field: str, choices: Sequence[str]) -> str:
    """The first choice is the default."""
    choice = params.get(field, "").strip().lower() or choices[0]
    if choice not in choices:
        known = ", ".join(choices)
        raise InputError(field, f"There is no {field} {quoted(choice)}; choose from {known}.")
    return choice


def read_flag(params: Params, field: str) -> bool:
    return read_choice(params, field, ("0", "1", "false", "true")) in ("1", "true")


def read_box(text: str, view: View, field: str) -> int:
    box = read_number(text, field, "The box")
    if not 1 <= box <= view.n:
        raise InputError(field, f"There is no box {quoted(text)}; they run from 1 to {view.n}.")
    return box


def read_line(text: str, view: View) -> int:
    line = read_number(text, "breaks", "The line")
    if line not in listing_for(view).runnable:
        raise InputError("breaks", f"Line {quoted(text)} is not one that can be stopped at.")
    return line


def read_cell(text: str, view: View, field: str) -> Cell:
    listing = listing_for(view)
    if text in listing.scalars:
        return Cell(text)
    match = re.fullmatch(r"(\w+)\[([0-9]{1,3})\]", text)
    if not match or match[1] not in listing.arrays or int(match[2]) > view.n + 1:
        raise InputError(field, f"There is no variable {quoted(text)}; try a[1] or i.")
    return Cell(match[1], int(match[2]))


def read_watches(texts: Sequence[str], view: View) -> tuple[Cell, ...]:
    if len(texts) > limits.WATCHES:
        raise InputError("watches", f"The limit is {limits.WATCHES} watched cells.")
    return tuple(dict.fromkeys(read_cell(text, view, "watches") for text in texts))


def read_arrows(names: Sequence[str]) -> tuple[str, ...]:
    chosen = {read_choice({"arrows": name}, "arrows", POINTERS) for name in names}
    return tuple(name for name in POINTERS if name in chosen)


def _parts(params: Params, field: str) -> list[str]:
    return [part for part in params.get(field, "").split(",") if part]


def _number(params: Params, field: str) -> int | None:
    return read_number(params[field], field, f"The value of {field}") if params.get(field) else None


def _box(params: Params, field: str, view: View) -> int | None:
    return read_box(params[field], view, field) if params.get(field) else None


def _pair(params: Params, field: str) -> tuple[int, ...]:
    pair = tuple(read_number(text, field, f"The {field}") for text in _parts(params, field)[:3])
    if pair and (len(pair) != 2 or not pair[0] <= pair[1] < 10**9):
        raise InputError(field, "A score is right answers and questions, such as 3,5.")
    return pair
