import pytest

from webapp.reading.destination import read_destination
from webapp.reading.multiset import read_boxes
from webapp.reading.numbers import read_pebbles, read_step
from webapp.text.errors import InputError


@pytest.mark.parametrize(
    "typed",
    [
        *("1,2,2", "1 2 2", "(1, 2, 2)", "[1; 2; 2]", "m = {1, 2, 2}", "1,2,2,", "1.0 2.0 2.0"),
        *("1\t2\t2\r\n", "1\r\n2\r\n2\r\n", "1\t2\t2\t\t", '"1","2","2"', "1,0;2,0;2,0"),
        *("\ufeff1,\u00a02,\u200b2", "(m1, …, mn) = (1, 2, 2).", "1,\n2, 2", "1, 2, 2."),
        *(
            "１，２，２",
            "（１、２、２）",
            "１\u3000２\u3000２",
            "١،٢،٢",
            "1, 2x2",
            "1 2 × 2",
            "1, 2*2",
        ),
        *("1,0\n2,0\n2,0", "1, 2 2", "[[1, 2, 2]]", "+1, +2, +2"),
    ],
)
def test_ways_to_type_1_2_2(typed):
    boxes = read_boxes(typed)
    assert (boxes.m, boxes.names) == ((1, 2, 2), ())
    assert read_boxes(boxes.text).m == (1, 2, 2)


@pytest.mark.parametrize(
    ("typed", "m", "names"),
    [
        ("2x5", (2,) * 5, ""),
        ("2×5", (2,) * 5, ""),
        ("1, 2*3", (1, 2, 2, 2), ""),
        ("1, 0, 2", (1, 0, 2), ""),
        ("1,200", (1, 200), ""),
        ("MISSISSIPPI", (1, 4, 4, 2), "M|I|S|P"),
        ("Mississippi", (1, 4, 4, 2), "M|I|S|P"),
        ("e\u0301te\u0301", (2, 1), "É|T"),
        ("🍎🍎👍🏽", (2, 1), "🍎|👍🏽"),
        ("apple:2, pear:3", (2, 3), "apple|pear"),
        ("apple: 2 pear: 3", (2, 3), "apple|pear"),
        ("apple=2; pear=3", (2, 3), "apple|pear"),
        ("m=2, n=3", (2, 3), "m|n"),
        ("{'apple': 2, 'pear': 3}", (2, 3), "apple|pear"),
        ("apple\t2\r\npear\t3\r\n", (2, 3), "apple|pear"),
        ("りんご：２、なし：３", (2, 3), "りんご|なし"),
        ("ice cream:2", (2,), "ice cream"),
        ("red, red, blue", (2, 1), "red|blue"),
        ("red red blue", (2, 1), "red|blue"),
        ("dark red, blue, dark red", (2, 1), "dark red|blue"),
        ("<b>:1, =SUM(A1):2", (1, 2), "<b>|=SUM(A1)"),
        ("2x3 board:1, 4 x 4:2", (1, 2), "2x3 board|4 x 4"),
    ],
)
def test_repeats_words_and_names(typed, m, names):
    for boxes in (read_boxes(typed), read_boxes(read_boxes(typed).text)):
        assert (boxes.m, "|".join(boxes.names)) == (m, names)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("1, -2", "Entry 2, “-2”, is negative"),
        ("1, −2", "Entry 2, “-2”, is negative"),
        ("1.5", "Entry 1, “1.5”, is not a whole number"),
        ("1,5; 2", "is not a whole number"),
        ("1,,2", "Entry 2 is empty"),
        ("1\t\t2", "Entry 2 is empty"),
        ("1, 2, x", "Entry 3, “x”, is not a number"),
        ("#N/A, 1, 2", "Entry 1, “#N/A”, is not a number"),
        ("apple, 2, pear, 3", "Entry 2, “2”, is a number among names"),
        ("", "Type the boxes"),
        (" ( ) ", "Type the boxes"),
        ("12211", "limit of 1,000 for one box. For several boxes, separate .*1, 2, 2, 1, 1"),
        ("1,000", "could be one number or two"),
        ("1.000", "could mean 1 or 1000"),
        ("2²", "not a number"),
        ("2x0", "asks for no boxes"),
        ("1x201", "limit is 200"),
        ("1x" + "9" * 30, "limit is 200"),
        ("apple:x", "The capacity in entry 1, “apple:x”, is not a number"),
        ("apple:1001", "limit of 1,000"),
        ("a" * 41 + ":1", "limit is 40 characters"),
        ("1,\x002", "U\\+0000"),
    ],
)
def test_refusals_name_the_cause(typed, message):
    with pytest.raises(InputError, match=message) as caught:
        read_boxes(typed)
    assert caught.value.field == "m"


def test_the_limits_are_reachable_and_can_be_lifted():
    names = ", ".join(f"{box:x>40}:1000" for box in range(200))
    assert read_boxes(names).m == read_boxes("1000x200").m == (1000,) * 200
    assert read_boxes("12211x300", limited=False).m == (12211,) * 300
    assert read_pebbles("1001", limited=False) == 1001
    with pytest.raises(InputError, match="limit is 1,000"):
        read_pebbles("1001")


@pytest.mark.parametrize("typed", ["1000000", "1,000,000", "1 000 000", "1e6", "10^6", "1.000.000"])
def test_ways_to_type_a_step(typed):
    assert read_step(typed) == 10**6


def test_a_destination_is_a_step_or_a_combination():
    word = read_boxes("MISSISSIPPI")
    assert read_destination("12", word, 3) == 12
    assert read_destination("1,000", word, 3) == 1000
    assert read_destination("last", word, 3) is None
    for typed in ("sim", "1 1 1 0", "M, I, S"):
        assert read_destination(typed, word, 3) == (1, 1, 1, 0)
    assert read_destination("Pear", read_boxes("apple:1, pear:1"), 1) == (0, 1)
    for typed, message in {
        "MMI": "holds 1, not 2",
        "SIX": "“X”",
        "SI": "That is 2 pebbles, and there are 3",
    }.items():
        with pytest.raises(InputError, match=message):
            read_destination(typed, word, 3)
