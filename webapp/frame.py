"""A frame: everything on the page that changes from one view to the next, ready to swap in."""

from typing import TypedDict

from webapp import panels, tour
from webapp.commands.outcome import Outcome
from webapp.commands.stepping import at_position, moved
from webapp.reading.span import Span
from webapp.rendering import render
from webapp.scene.picture import lay_out
from webapp.snapshot import Snapshot
from webapp.view import PANELS, View, query_of
from webapp.words import prediction
from webapp.words.boxes import reading_of
from webapp.words.narration import picture_in_words, sentence
from webapp.words.numbers import brief, counted

WALK_PARAMS = ("m", "k", "order", "variant")


class Player(TypedDict):
    """Numbers are strings, since they pass 2^53. The last two are queries, or null at an end."""

    unit: str
    value: str
    first: str
    last: str
    last_text: str
    previous: str | None
    next: str | None


class Frame(TypedDict):
    query: str
    walk: str  # the query for the input and order alone
    player: Player
    modes: dict[str, str]
    panels: list[str]  # those that this view offers, in order
    inputs: dict[str, str]
    regions: dict[str, str]
    sentence: str
    refused: str | None


def bare_frame(view: View, width: int, span: Span | None = None) -> Frame:
    """The picture, its sentence and the player, kept within ``span``."""
    if span and not span.first <= view.step <= span.last:
        view = at_position(view, min(max(view.step, span.first), span.last))
    return _frame(Snapshot(view), width, span)[0]


def page_frame(outcome: Outcome, width: int) -> Frame:
    now = Snapshot(outcome.view)
    frame, levels = _frame(now, width, None)
    view, build = now.view, panels.BUILDERS.get(now.view.panel)
    count = counted(now.walk.tree.count, "combination")
    frame["refused"] = outcome.refused
    frame["inputs"]["reading"] = f"Read as {reading_of(view.boxes)} · {count}"
    if outcome.refused in ("m", "k"):  # shown by the field, not as a notice
        frame["inputs"]["problem"], outcome = outcome.notice, Outcome(view)
    frame["regions"] |= {
        "panel": render(
            "regions/panel.html",
            now=now,
            view=view,
            titles=panels.TITLES,
            panel=build(now, levels) if build else None,
        ),
        "guide": render(
            "regions/guide.html",
            now=now,
            view=view,
            levels=levels,
            chapters=tour.CHAPTERS,
            chapter=tour.chapter_of(view.tour) if view.tour and view.touring else None,
            verdict=prediction.verdict(now),
        ),
        "notice": render("regions/notice.html", outcome=outcome),
        "kept": render("regions/kept.html", view=view),
    }
    return frame


def _frame(now: Snapshot, width: int, span: Span | None) -> tuple[Frame, list[int]]:
    view, picture, said = now.view, lay_out(now, width), sentence(now)
    params = view.params()
    frame = Frame(
        query=query_of(params),
        walk=query_of({name: params[name] for name in WALK_PARAMS if name in params}),
        player=_player(now, span),
        modes={
            "panel": view.panel,
            "grain": view.grain,
            "variant": view.variant,
            "theme": view.theme,
            "present": str(view.present).lower(),
            "twist": str(view.twist is not None).lower(),
            "predict": str(view.predicting).lower(),
            "tour": str(view.touring).lower(),
        },
        panels=[name for name in PANELS if name != "faults" or view.printed],
        inputs={"m": view.boxes.text, "k": str(view.k), "order": view.order},
        regions={
            "sentence": render("regions/sentence.html", view=view, sentence=said),
            "picture": render(
                "regions/picture.html", view=view, picture=picture, words=picture_in_words(now)
            ),
        },
        sentence=said,
        refused=None,
    )
    return frame, picture.columns.shown


def _player(now: Snapshot, span: Span | None) -> Player:
    view = now.view
    first, last = span or (0, now.extent.last)

    def neighbour(by: int) -> str | None:
        other = moved(view, by)
        same = (other.step, other.at, other.twist) == (view.step, view.at, view.twist)
        return None if same or not first <= other.step <= last else other.query()

    previous, following = neighbour(-1), neighbour(1)
    unit, value = "Step", view.step
    if view.twist is not None:
        unit, value, first, last = "Level", view.twist, 0, view.last_twist
    return Player(
        unit=unit,
        value=str(value),
        first=str(first),
        last=str(last),
        last_text=brief(last) + ("" if now.extent.known or span else "?"),
        previous=previous,
        next=following,
    )
