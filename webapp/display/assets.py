"""Where the templates and static files are: inside the package once installed, else beside it."""

import re
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
_HOME = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

TEMPLATES = _HOME / "templates"
STATIC = _HOME / "static"
FONTS = STATIC / "fonts"
IMPORT = re.compile(r'from "\./([\w-]+\.js)"')


def modules_of(entry: str) -> dict[str, str]:
    """The source of a script, and of all that it imports."""
    modules, wanted = {}, [entry]
    for name in wanted:
        if name not in modules:
            modules[name] = (STATIC / "js" / name).read_text(encoding="utf-8")
            wanted += IMPORT.findall(modules[name])
    return modules
