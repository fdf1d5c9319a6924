"""The one renderer, for the page, each later step, the embed and every export."""

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from webapp import assets, limits
from webapp.view import SPEEDS, query_of
from webapp.words import boxes, glossary, numbers


def _rounded(value: object) -> object:
    return f"{value:.1f}" if type(value) is float else value


_environment = Environment(
    loader=FileSystemLoader(assets.TEMPLATES),
    autoescape=True,
    auto_reload=False,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    finalize=_rounded,
)
_environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False}
_environment.globals.update(
    limits=limits, speeds=sorted(SPEEDS, key=float), glossary=glossary.GLOSSARY
)
_environment.filters.update(
    brief=numbers.brief,
    counted=numbers.counted,
    ending=numbers.ending,
    explained=glossary.explained,
    term_id=glossary.term_id,
    reading=boxes.reading_of,
    query=query_of,
)


def render(template: str, **context: object) -> Markup:
    return Markup(_environment.get_template(template).render(context))
