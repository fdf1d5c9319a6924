"""Turn the LaTeX of a multiset into the signs that it typesets."""

import re
import unicodedata

SIGNS = {"cdot": "·", "times": "×", "infty": "∞", "mapsto": "↦", "ldots": "...", "dots": "..."}
SPACING = ("left", "right", "quad", "qquad")
IS_LATEX = re.compile(r"\\[{(\[]|\\(?:cdot|times|infty|mapsto)\b|\$\d+\$")
COMMAND = re.compile(r"\\(?:text\w*|math\w*)\{([^{}]*+)\}|\\([a-zA-Z]++|.)|\$")


def typeset(text: str) -> str:
    return COMMAND.sub(_sign, text).strip() if IS_LATEX.search(text) and ":" not in text else text


def _sign(match: re.Match[str]) -> str:
    words, name = match.groups()
    if name is None:
        return words or ""
    if name in SIGNS or name in "{}":
        return SIGNS.get(name, name)
    try:
        return unicodedata.lookup(
            f"GREEK {'CAPITAL' if name[0].isupper() else 'SMALL'} LETTER {name}"
        )
    except KeyError:
        return " " if name in SPACING or not name.isalpha() else match[0]
