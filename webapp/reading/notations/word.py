"""A word, or a row of emoji: a box for each letter."""

from webapp.reading.characters import is_word, letters_of
from webapp.reading.notations.notation import Entry, Notation, Reading
from webapp.reading.notations.typed import Typed


def _parse(typed: Typed) -> Reading:
    return Reading([Entry(letter, 1) for letter in letters_of(typed.body)])


WORD = Notation(
    "a word", lambda typed: is_word(typed.body), _parse, "MISSISSIPPI", "a box for each letter"
)
