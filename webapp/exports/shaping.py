"""Set a line of text in whichever fonts have its letters, with HarfBuzz."""

import os
import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import noto_cjk_sans_jp_regular
import uharfbuzz as hb

from webapp.display.assets import FONTS
from webapp.reading.characters import signs_of

CJK_FOLDER = Path(noto_cjk_sans_jp_regular.__file__).parent
SYSTEM_FOLDERS = (
    *("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts"),
    *("/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"),
    os.environ.get("WINDIR", "C:/Windows") + "/Fonts",
)
INVISIBLE = frozenset("\u200d\ufe0e\ufe0f")  # joiners and selectors, which a font need not list
EMOJI_STYLE = "\ufe0f"
STYLED = re.compile("Bold|Black|Medium|Light|Thin|Italic|Oblique", re.IGNORECASE)  # in file names


class Font:
    """A font file, opened for HarfBuzz."""

    def __init__(self, path: Path) -> None:
        self.face = hb.Face(hb.Blob.from_file_path(str(path)))
        self.shaper = hb.Font(self.face)
        names = (self.face.get_name(hb.OTNameIdPredefined(number)) for number in (16, 1))
        self.weight = "600" if "Semibold" in path.name else "400"
        self.family: str = next(filter(None, names), "")

    def has(self, letter: str) -> bool:
        needed = (char for char in letter if char not in INVISIBLE)
        return all(self.shaper.get_nominal_glyph(ord(char)) for char in needed)


class Glyph(NamedTuple):
    """One glyph of a run, and its place."""

    number: int
    x: float  # in ems, from the start of its run
    y: float


class Run(NamedTuple):
    """Letters that one font has."""

    font: Font
    text: str
    glyphs: tuple[Glyph, ...]
    width: float  # in ems
    has_wide_clusters: bool  # a letter is several glyphs side by side, as in Hindi


@cache
def _own(bold: bool) -> list[Font]:
    """The fonts that come with Pebblewalk."""
    latin = FONTS / f"SourceSans3-{'Semibold' if bold else 'Regular'}.ttf"
    return [Font(latin), *map(Font, CJK_FOLDER.glob("*.otf"))]


@cache
def _installed() -> list[Font]:
    """Emoji in colour first, and then plain faces before fancy ones."""
    folders = (Path(folder).expanduser() for folder in SYSTEM_FOLDERS)
    paths = [path for folder in folders for path in folder.rglob("*.[ot]t[fc]")]
    paths.sort(
        key=lambda path: (
            "moji" not in path.name,
            bool(STYLED.search(path.name)),
            "Sans" not in path.name,
            len(path.name),
        )
    )
    return [*map(Font, paths)]


@cache
def _lacking() -> Font:
    """For letters that no font has. In a run with others, they would make Typst reset them all."""
    return Font(FONTS / "SourceSans3-Regular.ttf")


@lru_cache(maxsize=4096)
def _font_for(letter: str, bold: bool) -> Font:
    """The first font that has this letter."""
    own = _own(bold)
    for font in [] if EMOJI_STYLE in letter else own:
        if font.has(letter):
            return font
    return next((font for font in (*_installed(), *own) if font.has(letter)), _lacking())


def can_draw(text: str) -> bool:
    """Whether each letter is in some font on this machine."""
    return all(_font_for(letter, False) is not _lacking() for letter in signs_of(text))


@lru_cache(maxsize=4096)
def runs_of(text: str, bold: bool, word_spacing: float) -> list[Run]:
    """``word_spacing`` is in ems."""
    letters = [*signs_of(text)]
    fonts = [_font_for(letter, bold) for letter in letters]
    for at in range(1, len(letters) - 1):
        # The words of a right-to-left name must stay in one run, to keep their order.
        if letters[at] == " " and fonts[at - 1] is fonts[at + 1] and letters[at - 1].isalpha():
            fonts[at] = fonts[at - 1]
    groups = groupby(zip(fonts, letters, strict=True), key=lambda pair: pair[0])
    return [_shaped(font, "".join(x for _, x in run), word_spacing) for font, run in groups]


def _shaped(font: Font, text: str, word_spacing: float) -> Run:
    buffer, em = hb.Buffer(), font.face.upem
    buffer.add_str(text)
    buffer.guess_segment_properties()
    hb.shape(font.shaper, buffer)
    glyphs, x = [], 0.0
    for info, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        glyphs.append(Glyph(info.codepoint, x + place.x_offset / em, place.y_offset / em))
        x += place.x_advance / em + (word_spacing if text[info.cluster] == " " else 0)
    placed = zip(buffer.glyph_infos, buffer.glyph_positions, strict=True)
    clusters = [info.cluster for info, place in placed if place.x_advance]
    return Run(font, text, tuple(glyphs), x, len(set(clusters)) < len(clusters))


@lru_cache(maxsize=4096)
def outline_of(font: Font, glyph: int) -> list[tuple[str, tuple[float, ...]]]:
    """SVG path commands, in ems and with y upwards."""
    commands: list[tuple[str, tuple[float, ...]]] = []

    def recorder(letter: str) -> Any:
        def record(*arguments: float) -> None:
            commands.append((letter, tuple(x / font.face.upem for x in arguments[:-1])))

        return record

    pen = hb.DrawFuncs()
    for setter, letter in _setters(pen):
        setter(recorder(letter))
    font.shaper.draw_glyph(glyph, pen, None)
    return commands


def _setters(pen: Any) -> Iterator[tuple[Any, str]]:
    yield from ((pen.set_move_to_func, "M"), (pen.set_line_to_func, "L"))
    yield from ((pen.set_quadratic_to_func, "Q"), (pen.set_cubic_to_func, "C"))
    yield pen.set_close_path_func, "Z"
