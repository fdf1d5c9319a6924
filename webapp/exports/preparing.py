"""Turn a request for a file into its name and its pieces."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple
from urllib.parse import urlencode

from webapp.exports.job import SHOWABLE, Chunks, ExportStyle, Job, Page
from webapp.exports.registry import FORMATS, Format
from webapp.exports.styles import PRINT
from webapp.model.lesson import Scene
from webapp.model.view import THEMES, Span, View
from webapp.navigation.commands.registry import resolve_link
from webapp.navigation.commands.stepping import moved, stops_in
from webapp.navigation.commands.touring import opening
from webapp.navigation.opening import open_span
from webapp.navigation.query import Params, read_choice
from webapp.navigation.tour import chapters
from webapp.sources.registry import source_of
from webapp.text.errors import InputError, quoted
from webapp.text.formats import brief

WHOLE_TOUR = "all"


class Export(NamedTuple):
    """A file that is about to be made. Reading ``chunks`` does the work."""

    format: Format
    file_name: str  # never has typed text in it
    steps: int
    chunks: Chunks
    warning: str = ""  # about a file that is made all the same


class NeedsLibraries(InputError):
    """A format that cannot be made here, with the command that makes the same file elsewhere."""

    def __init__(self, extension: str, file_name: str, params: Params) -> None:
        message = f"{extension.upper()} needs libraries that cannot run in a browser."
        super().__init__("format", f"{message} Where Pebblewalk is installed, this makes the file:")
        # Escaped, so that nothing typed means anything to a shell.
        link = urlencode({name: text for name, text in params.items() if text}, safe=",:")
        self.command = f'pebblewalk export "?{link or "step=0"}" -o {file_name}'


def prepare(extension: str, params: Params) -> Export:
    """The export that a link asks for. It refuses at once, and works as its pieces are read."""
    if extension not in FORMATS:
        known = ", ".join(FORMATS)
        raise InputError("format", f"There is no {quoted(extension)} export; choose from {known}.")
    chosen, style, whole_tour = FORMATS[extension], _style(params), params.get("tour") == WHOLE_TOUR
    if whole_tour and not (chosen.max_steps and chosen.drawn):
        raise InputError("tour", "The whole tour needs a PDF, an HTML file or a GIF.")
    own = {"theme": THEMES[1] if style.theme == PRINT else style.theme}
    view = resolve_link({**params, **own} | ({"tour": ""} if whole_tour else {})).view
    span, pages, scene = Span(view.step, view.step), [], chapters.scene_in(view)
    name, title = f"n{view.n}-k{view.k_text}-{source_of(view).slug}", ""
    if not chosen.max_steps:
        pages = [Page(view, scene if scene and chapters.shows(view, scene) else None)]
        name += f"-step-{_short(view.step)}"
    elif whole_tour or (scene and chosen.drawn and not (params.get("from") or params.get("to"))):
        scenes = chapters.CHAPTERS[scene.slug] if scene and scene.slug else chapters.SCENES
        pages = [*_scenes(view, view.lesson.scenes if view.lesson else scenes, extension)]
        name = "lesson" if view.lesson else f"tour-{scene.slug}" if scene else "tour"
        title = view.lesson.title if view.lesson else "" if scene else chapters.TOUR.title
        if len(pages) > (chosen.max_steps or 0):
            raise InputError("lesson", f"That has more than {chosen.max_steps} pictures.")
    else:
        view = replace(view, pick=None, guess=(), tour=None, lesson=None, scene=0)
        span = open_span(params, view)
        if chosen.drawn and view.twist is not None:
            pages = [Page(replace(view, twist=level)) for level in range(view.last_twist + 1)]
            name += "-twist"
        else:
            pages = _range(view, span, extension, chosen)
            name += "" if view.twist is None else f"-twisted-to-level-{view.twist}"
            name += f"-steps-{_short(span.first)}-{_short(span.last)}"
    name = f"pebblewalk-{name}.{extension}"
    if not chosen.available:
        raise NeedsLibraries(extension, name, params)
    chunks = chosen.write(Job(view, span, style, pages, title))
    warning = _font_warning(pages, title) if chosen.needs else ""
    return Export(chosen, name, len(pages) or span.size, chunks, warning)


def _font_warning(pages: list[Page], title: str) -> str:
    """Only the user's own words can have a letter that our fonts lack."""
    from webapp.exports.shaping import can_draw  # a native library, which the site lacks

    names = (name for page in pages for name in page.view.boxes.names)
    prose = (f"{page.scene.title} {page.scene.text}" for page in pages if page.scene)
    words = dict.fromkeys(" ".join([title, *names, *prose]).split())
    if not (lacking := [word for word in words if not can_draw(word)]):
        return ""
    return (
        f"The file cannot show {quoted(' '.join(lacking))}, because no font for that is installed "
        "where Pebblewalk runs. Install one and restart Pebblewalk, or export HTML."
    )


def _style(params: Params) -> ExportStyle:
    style = ExportStyle(read_choice(params, "theme", (*THEMES, PRINT)))
    if names := [name for name in params.get("show", "").split(",") if name.strip()]:
        show = frozenset(read_choice({"show": name}, "show", SHOWABLE) for name in names)
        if not show & {"boxes", "tree", "leaves"}:
            raise InputError("show", "A figure needs the boxes, the tree or the leaves.")
        return style._replace(show=show)
    return style


def _scenes(view: View, scenes: Iterable[Scene], extension: str) -> Iterator[Page]:
    """A page for each step of each scene. On paper, an exercise has only its question."""
    for scene in scenes:
        start = opening(replace(view, present=False), scene)
        moves = scene.moves + (0 if extension == "pdf" else scene.predict)
        yield from (Page(moved(start, by), scene) for by in range(moves + 1))


def _range(view: View, span: Span, extension: str, chosen: Format) -> list[Page]:
    """A page for each step, phase or line of the span. Too many is an ``InputError``."""
    most, source = chosen.max_steps or 1, source_of(view)
    limit = f"the limit for {extension.upper()} is {most:,}. "
    limit += "Choose a shorter range with “from” and “to”"
    if view.inside_moves and chosen.drawn:
        steps = range(span.first, min(span.last, span.first + most) + 1)
        places = ((s, at) for s in steps for at in stops_in(source, view.grain, s) if at >= 0)
        pages = [Page(replace(view, step=step, at=at)) for step, at in islice(places, most + 1)]
        if len(pages) > most:
            last = max(pages[-1].view.step - 1, span.first)
            too_many = f"That has too many {view.grain}s"
            raise InputError("to", f"{too_many}: {limit}, such as from {span.first} to {last}.")
        return pages
    if span.size > most:
        example = f"such as from {span.first} to {span.first + most - 1}"
        raise InputError("to", f"That is {brief(span.size)} steps, and {limit}, {example}.")
    steps = range(span.first, span.last + 1) if chosen.drawn else range(0)
    return [Page(replace(view, step=step)) for step in steps]


def _short(step: int) -> str:
    """A file name must stay under 255 bytes."""
    return str(step) if step < 10**40 else f"ending{str(step)[-12:]}"
