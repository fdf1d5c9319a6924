"""Go through the guided tour. A clicker's two keys are enough to give the whole of it."""

from dataclasses import replace

from webapp.model.names import setting
from webapp.model.view import View
from webapp.navigation.commands.outcome import Outcome
from webapp.navigation.commands.stepping import moved
from webapp.navigation.opening import open_view
from webapp.navigation.query import Params
from webapp.navigation.tour import chapters
from webapp.reading.numbers import read_number


def with_scene_defaults(params: Params) -> Params:
    """A link that names only a chapter opens on that chapter's picture."""
    if not params.get("tour"):
        return params
    number = read_number(params.get("scene") or "0", "scene", "The scene")
    scene = chapters.scene_of(params["tour"], number)
    return params if "m" in params else scene.params() | dict(params)


def _opening(view: View, slug: str, number: int) -> View:
    params = chapters.scene_of(slug, number).params() | {"tour": slug, "scene": str(number)}
    return replace(open_view(params), present=view.present, theme=view.theme)


def open_scene(view: View, argument: str) -> View:
    """``slug`` or ``slug:scene``; nothing starts the tour."""
    slug, _, number = argument.partition(":")
    slug = slug or chapters.CHAPTERS[0].slug
    return _opening(view, slug, read_number(number or "0", "scene", "The scene"))


def _progress(view: View) -> tuple[int, int, int]:
    return view.twist or 0, view.step, view.at


def onward(view: View, _: str) -> View | Outcome:
    """The next step, or the next scene once this one has made its point."""
    following = moved(view, 1)
    if view.tour is None:
        return following
    end = _ending(view, view.tour, view.scene)
    if following != view and _progress(view) < _progress(end):
        return following
    if after := chapters.neighbour(view.tour, view.scene, 1):
        return _opening(view, *after)
    return Outcome(view, "That is the end of the tour.", ("Explore from here", setting(tour="")))


def backward(view: View, _: str) -> View:
    if view.tour is not None:
        start = _opening(view, view.tour, view.scene)
        before = chapters.neighbour(view.tour, view.scene, -1)
        if before and _progress(view) <= _progress(start):
            return _ending(view, *before)
    return moved(view, -1)


def _ending(view: View, slug: str, number: int) -> View:
    return moved(_opening(view, slug, number), chapters.scene_of(slug, number).moves)
