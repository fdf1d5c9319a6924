"""Write the site into a folder, and never change or delete a file that is someone else's.

A record in the folder has a digest of each file that a build wrote. An edited one is not ours.
"""

import json
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from webapp.site.archives import Files
from webapp.text.errors import InputError, writing_to

RECORD = "pebblewalk-files.json"
Record = dict[str, list[str]]


@writing_to()
def write_site(folder: Path, files: Files) -> None:
    """Write the files, and delete those that only an earlier build needed."""
    new = {name: [_digest(content)] for name, content in files.items()}
    old = _recorded(folder)
    both = {name: old.get(name, []) + new.get(name, []) for name in old | new}

    def ours(name: str) -> bool:
        path = folder / name
        inside = path.resolve().is_relative_to(folder.resolve()) and not path.is_symlink()
        return inside and path.is_file() and _digest(path.read_bytes()) in both[name]

    for name in files:
        if ((folder / name).exists() or (folder / name).is_symlink()) and not ours(name):
            raise _in_the_way(folder / name)
    _save(folder / RECORD, json.dumps(both).encode())  # in case this is cut short
    for name, content in files.items():
        _save(folder / name, content)
    for name in filter(ours, old.keys() - new.keys()):
        (folder / name).unlink()
        with suppress(OSError):  # until one has something in it
            for parent in Path(name).parents[:-1]:
                (folder / parent).rmdir()
    _save(folder / RECORD, json.dumps(new, indent=0).encode())


def _recorded(folder: Path) -> Record:
    """The digests of the files that the last build wrote."""
    if not (folder / RECORD).exists():
        return {}
    try:
        return {
            name: [*digests] for name, digests in json.loads((folder / RECORD).read_bytes()).items()
        }
    except (ValueError, TypeError, AttributeError):
        raise _in_the_way(folder / RECORD) from None


def _in_the_way(path: Path) -> InputError:
    remedy = "Nothing was changed. Move it away, or choose another folder."
    return InputError("site", f"{path} is in the way, and is not as Pebblewalk wrote it. {remedy}")


def _digest(content: bytes) -> str:
    """Blind to line endings, which git changes on Windows."""
    return sha256(content.replace(b"\r\n", b"\n")).hexdigest()[:16]


def _save(path: Path, content: bytes) -> None:
    """Write a file whole or not at all."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.pebblewalk-part")
    partial.write_bytes(content)
    partial.replace(path)
