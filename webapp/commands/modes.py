"""Change how a walk is shown."""

from dataclasses import replace
from urllib.parse import parse_qsl

from webapp.commands.stepping import at_position, moved
from webapp.errors import InputError
from webapp.reading.query import read_box, read_choice, read_flag, read_view
from webapp.snapshot import Snapshot
from webapp.tour import scene_of
from webapp.view import GRAINS, View
from webapp.walk import Walk
from webapp.words.prediction import answer_to

FORGET_PROGRAM = {"at": "", "breaks": "", "watches": "", "cell": ""}


def start_afresh(_: View, query: str) -> View:
    """The input form. Its variant is only carried over, so it is never the field at fault."""
    params = dict(parse_qsl(query, keep_blank_values=True))
    if params.get("order", "loopless") != "loopless":
        params["variant"] = ""
    try:
        return read_view(params)
    except InputError as error:
        raise InputError("k" if error.field == "k" else "m", error.message) from None


def change(view: View, query: str) -> View:
    """Set parameters; an empty value goes back to the default."""
    changes = dict(parse_qsl(query, keep_blank_values=True))
    if changes.get("panel", "none") != "none":  # these modes have no panels
        changes = {"twist": "", "score": ""} | changes
    return read_view(view.params() | changes)


def choose_grain(view: View, argument: str) -> View:
    grain = read_choice({"grain": argument}, "grain", GRAINS)
    if grain == "combination":
        return replace(view, grain=grain)
    panel = view.panel if view.present or view.panel == "place" else "code"
    view = replace(view, grain=grain, panel=panel, twist=None, score=())
    if grain == "phase" and view.at and (now := Snapshot(view)).fine:
        return replace(view, at=max(at for at in now.trace.phase_ends() if at <= view.at))
    return view


def choose_order(view: View, argument: str) -> View:
    return _same_step(view, {"order": argument, "variant": "", "guess": ""} | FORGET_PROGRAM)


def choose_variant(view: View, argument: str) -> View:
    """The two programs have the same lines, so the place in the move is kept."""
    forget = {} if view.order == "loopless" else FORGET_PROGRAM
    other = _same_step(view, {"order": "", "variant": argument} | forget)
    kept = replace(other, at=view.at) if other.step == view.step and not forget else other
    return Snapshot(kept).view


def _same_step(view: View, changes: dict[str, str]) -> View:
    other = read_view(view.params() | changes | {"step": "0"})
    return at_position(other, Walk(other).nearest_step(view.step))


def choose_presenting(view: View, argument: str) -> View:
    """A panel that the tour or the debugger depends on stays as it is."""
    present = read_flag({"present": argument}, "present")
    if view.tour or view.grain != "combination":
        return replace(view, present=present)
    return replace(view, present=present, panel="none" if present else "step")


def _back_to_exploring(view: View) -> View:
    panel = "none" if view.present else "step"
    if view.tour:
        panel = scene_of(view.tour, view.scene).params()["panel"]
    return replace(view, twist=None, score=(), panel=panel)


def toggle_twist(view: View, _: str) -> View:
    if view.twist is not None:
        return _back_to_exploring(view)
    order = "recursive" if view.order == "recursive" else "loopless"
    return replace(choose_order(view, order), twist=0, score=())


def toggle_predicting(view: View, _: str) -> View:
    if view.predicting:
        return _back_to_exploring(view)
    view = choose_order(view, view.order)
    finished = view.step == Walk(view).extent(view.step).last
    return at_position(replace(view, score=(0, 0)), 0 if finished else view.step)


def answer(view: View, argument: str) -> View:
    """Name the pivot, then the solution point; the second pick is marked and moves on."""
    box = read_box(argument, view, "pick")
    move = Snapshot(view).move_to(view.step + 1)
    if not view.predicting or move is None:
        raise InputError("pick", "There is no move to predict.")
    if box == view.pick:
        return replace(view, pick=None)
    truth = answer_to(move)
    guess = (view.pick, box) if view.pick else (box,)
    if len(guess) < len(truth):
        return replace(view, pick=box, guess=())
    right, asked = view.score
    return replace(moved(view, 1), guess=guess, score=(right + (guess == truth), asked + 1))
