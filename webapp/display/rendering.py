"""The one renderer, for the page, each later step, the embed and every export."""

from pathlib import Path

from jinja2 import Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from engine.orders.registry import DEFAULT_ORDER, ORDERS
from engine.verdict.rivals import PRINTED
from webapp.display import assets
from webapp.display.words import glossary, script
from webapp.display.words.report import DEMANDS
from webapp.model import names, spelling
from webapp.model.staging import Part
from webapp.model.view import DEFAULT_VARIANT, SPEEDS, query_of
from webapp.reading.listings.shapes import FORM_TITLES
from webapp.reading.notations.registry import FOR_HELP
from webapp.text import formats, limits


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
_environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "sort_keys": True}
_environment.globals.update(
    limits=limits,
    speeds=sorted(SPEEDS, key=float),
    glossary=glossary.GLOSSARY,
    orders=ORDERS,
    notations=FOR_HELP,
    DEFAULT_ORDER=DEFAULT_ORDER,
    DEFAULT_VARIANT=DEFAULT_VARIANT,
    PRINTED=PRINTED,
    form_titles=FORM_TITLES,
    demands=DEMANDS,
    Verb=names.Verb,
    Grain=names.Grain,
    Panel=names.Panel,
    Part=Part,
    setting=names.setting,
)
_environment.filters.update(
    brief=formats.brief,
    counted=formats.counted,
    ending=formats.ending,
    prose=script.prose,
    unbroken=formats.unbroken,
    explained=glossary.explained,
    term_id=glossary.term_id,
    reading=spelling.reading_of,
    query=query_of,
)


def reload_edited_templates() -> None:
    """For development: it costs a look at the disk for every template of every frame."""
    _environment.auto_reload = True


def keep_compiled_templates(folder: Path) -> None:
    _environment.bytecode_cache = FileSystemBytecodeCache(str(folder))


def compile_every_template() -> None:
    for name in _environment.list_templates():
        _environment.get_template(name)


def render(template: str, **context: object) -> Markup:
    return Markup(_environment.get_template(template).render(context))
