"""Undo what keyboards, PDFs and spreadsheets do to text."""

import re
import unicodedata

from webapp.text.errors import InputError

JOINER = "\u200d"
LOOK_ALIKES = str.maketrans(
    dict.fromkeys("、،‚", ",")
    | dict.fromkeys("−‐‑‒–—", "-")
    | dict.fromkeys("✕✖⨯∗", "×")
    | dict.fromkeys("\r\v\f\x85\u2028\u2029", "\n")
    | {"؛": ";", "。": ".", "∶": ":"}
)
PAIRS = ("()", "[]", "{}", "⟨⟩", "〈〉", "【】", "「」", "“”", "‘’", '""', "''", "$$")


def tidy(text: str, field: str) -> str:
    """Plain digits, punctuation and spaces, with nothing invisible."""
    # Compatibility forms would turn 2² into 22, so such number signs stay as they are.
    plain = "".join(
        char if unicodedata.category(char) == "No" else unicodedata.normalize("NFKC", char)
        for char in text.replace("\r\n", "\n")
    ).translate(LOOK_ALIKES)
    kept: list[str] = []
    for char in unicodedata.normalize("NFC", plain):
        category = unicodedata.category(char)
        if (category in ("Cc", "Cs") and char not in "\t\n") or char in "\ufffd\ufffe\uffff":
            raise InputError(field, f"There is an unreadable character, U+{ord(char):04X}.")
        # A joiner holds an emoji or a ligature together, but is noise in plain text.
        if category != "Cf" or (char == JOINER and kept and not kept[-1].isascii()):
            kept.append(str(int(char)) if category == "Nd" else char)
    return "".join(kept).strip()


def unwrapped(text: str) -> str:
    """Without the brackets or quotes around the whole of it."""
    while len(text) > 1 and text[0] + text[-1] in PAIRS:
        inside = text[1:-1]
        if inside.find(text[-1]) > -1 and inside.find(text[0]) >= inside.find(text[-1]):
            break  # as in "a", "b": the first mark closes before the end
        text = inside.strip()
    return text


def letters_of(word: str) -> list[str]:
    """The capital letters of a word, each with its accents, or the signs of a row of emoji."""
    letters: list[str] = []
    for char in word:
        attaches = unicodedata.category(char) in ("Mn", "Mc", "Me", "Sk") or char == JOINER
        if letters and (attaches or letters[-1].endswith(JOINER)):
            letters[-1] += char
        else:
            letters.append(char.upper() if len(char.upper()) == 1 else char)
    return letters


def is_word(text: str) -> bool:
    signs = [letter[0] for letter in letters_of(text)]
    return all(sign.isalpha() or unicodedata.category(sign) == "So" for sign in signs)


def on_one_line(text: str) -> str:
    """A text field drops line breaks, which would join a pasted column into one number."""
    return re.sub(r"\r\n|[\r\n]", "\t", text.strip())
