"""Reading long, awkward texts. Ten times the text should take ten times as long."""

from contextlib import suppress

from tests.bench.timing import row, seconds, table
from webapp.reading.multiset import read_boxes
from webapp.text import limits
from webapp.text.errors import InputError

PIECES = (
    *(
        "1,",
        "1 ",
        "1",
        "a",
        "a ",
        "a,",
        "a:1,",
        "2·a,",
        "a^2",
        "a²",
        "2 a ",
        "a 2 ",
        "fig\t2\n",
        "a\n",
        "1\n",
    ),
    *(
        "fig 2\n",
        "a\t",
        "\t",
        " ",
        "\n",
        "(",
        "[",
        "a(",
        "c(",
        "'",
        '"',
        "('a',1),",
        "[2]*2+",
        "1..6,",
        "2d6+",
    ),
    *(
        "🇫🇷",
        "e\u0301",
        "\u0301",
        "=",
        "a=",
        ":",
        "1x",
        "1.",
        "|",
        "-",
        "a.",
        " and ",
        "> a\n",
        "<a>",
        "\\",
        "C2",
    ),
)
FRAMES = (
    "{}",
    "x{}!",
    "m ={}=",
    "[{}]",
    "c({})",
    "name\tcount\n{}\t1",
    "a b\n{}\n1 2",
    "{}\nfig 2\nkiwi 3",
)


def time_to_read(text):
    def read(text):
        with suppress(InputError):
            read_boxes(text, limited=False)

    return seconds(read, text)


def run():
    lengths, times = (limits.TEXT_LENGTH // 10, limits.TEXT_LENGTH), {}
    for frame in FRAMES:
        for piece in PIECES:
            texts = (frame.format(piece * (length // len(piece))) for length in lengths)
            times[frame, piece] = [*map(time_to_read, texts)]
    table("Characters", f"Slowest of {len(times)} texts")
    for place, length in enumerate(lengths):
        row(f"{length:,}", f"{1000 * max(time[place] for time in times.values()):,.0f} ms")
