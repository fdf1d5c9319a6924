"""Every number and claim in a sentence, against the definition of the tree."""

import re
from dataclasses import replace
from itertools import pairwise, product

import pytest

from tests.known import EXAMPLE_1, STALE_UP1
from tests.reference import ORDERS, changed_boxes, inputs, listing, twisted_levels
from webapp.display.panels import step as step_panel
from webapp.display.words.narration import picture_in_words, sentence
from webapp.display.words.prediction import verdict
from webapp.navigation.opening import open_view
from webapp.navigation.snapshot import Snapshot

TINY = [(m, k) for n in (1, 2, 3) for m, k in inputs(n, (0, 1, 2)) if k <= sum(m)]
INPUTS = [*TINY, EXAMPLE_1, STALE_UP1, ((2, 0, 1, 3, 0), 3), ((0, 3, 1, 0, 2, 2), 5)]


def view_of(m, k, order, **params):
    params |= {"m": f"{list(m)}", "k": k, "order": order}
    return open_view({name: str(value) for name, value in params.items()})


def moment(view, **changes):
    return Snapshot(replace(view, **changes))


def numbers(text):
    return [int(digits) for digits in re.findall(r"\d+", text)]


def choices(rows, prefix):
    """The labels under a node, in the order of the walk."""
    level = len(prefix)
    return list(dict.fromkeys(row[level] for row in rows if row[:level] == prefix))


def parities(m, k, order):
    return {prefix: parity for level in twisted_levels(m, k, order) for prefix, parity in level}


def deepest_with_a_sibling(rows, row):
    return max(box + 1 for box in range(len(row)) if len(choices(rows, row[:box])) > 1)


def recursion_told(m, k, twisted):
    """Run the recursion itself, giving each line with the numbers and the phrase due to it."""
    n, a, d = len(m), list(listing(m, k)[0]), [1] * len(m)

    def mset(i, k):
        if i > n:
            yield 2, [i], "is past the last box"
            return
        yield 2, [i, n, i], "is not past the last box"
        room, capacity = sum(m[i:]), m[i - 1]
        lower, upper = max(k - room, 0), min(capacity, k)
        yield 3, [k, room, 0, lower, room, i, lower], "at least"
        yield 4, [capacity, k, upper, k, capacity, i, upper], "at most"
        labels, way = range(lower, upper + 1)[:: d[i - 1]], "up" if d[i - 1] > 0 else "down"
        for j in labels:
            if j == labels[0]:
                yield 5, [i, j, labels[-1], j], f"counts {way}"
            else:
                yield 5, [i, j], f"goes {way} to {j}: this level is the pivot"
            old, a[i - 1] = a[i - 1], j
            yield (6, [i, j, i, j], "stays") if old == j else (6, [i, j, i, old, j], "goes from")
            yield 7, [i + 1, k - j, k - j], "Call"
            yield from mset(i + 1, k - j)
        yield 5, [i, labels[-1]], "the loop ends"
        if twisted:
            d[i - 1] *= -1
            sign, way = ("+", "up") if d[i - 1] > 0 else ("−", "down")
            yield 8, [i, 1, i], f"{sign}1: any next call on level {i} will count {way}"
        yield (9, [i - 1], "Return to") if i > 1 else (9, [], "done")

    told = list(mset(1, k))
    return told[told.index((2, [n + 1], "is past the last box")) :]


@pytest.mark.parametrize("order", ["recursive", "lex"])
def test_each_line_of_a_recursion_tells_what_a_real_recursion_does(order):
    for m, k in INPUTS:
        view = view_of(m, k, order, grain="line")
        said = [
            sentence(moment(view, step=step, at=at))
            for step in range(len(listing(m, k)))
            for at in range(len(moment(view, step=step).trace.events))
        ]
        due = recursion_told(m, k, twisted=order == "recursive")
        for text, (line, values, phrase) in zip(said, due, strict=True):
            assert numbers(text) == [line, *values], (m, k, text)
            assert phrase in text, (m, k, text)


def test_the_start_gives_the_count_or_why_there_is_one_combination():
    for m, k in INPUTS:
        text, count = sentence(Snapshot(view_of(m, k, "loopless"))), len(listing(m, k))
        assert numbers(text) == ([count, k] if count > 1 else [k] if k else [])
        assert ("just one combination" in text) == (count == 1)
        assert ("every box is empty" in text) == (k == 0)
        assert ("every box is full" in text) == (0 < k == sum(m))
        assert ("Only one box" in text) == (0 < k < sum(m) == max(m))


@pytest.mark.parametrize("order", ORDERS)
def test_a_move_is_told_as_the_difference_between_two_rows(order):
    for m, k in INPUTS:
        view, rows = view_of(m, k, order), listing(m, k, order)
        for step, (old, new) in enumerate(pairwise(rows), 1):
            text, boxes = sentence(moment(view, step=step)), changed_boxes(old, new)
            pebbles = sum(abs(x - y) for x, y in zip(old, new, strict=True)) // 2
            if pebbles > 1:
                assert text.startswith("A jump")
                assert numbers(text) == [pebbles, len(boxes), boxes[0]]
            else:
                assert numbers(text) == boxes * 2
                assert ("takes a pebble" if new > old else "gives a pebble") in text
            assert ("the last move" in text) == (new == rows[-1])


@pytest.mark.parametrize("order", ORDERS)
def test_the_trip_runs_between_the_deepest_nodes_that_have_siblings(order):
    for m, k in INPUTS:
        view, rows = view_of(m, k, order), listing(m, k, order)
        for step, (old, new) in enumerate(pairwise(rows), 1):
            trip = step_panel.build(moment(view, step=step), []).trip
            pivot = changed_boxes(old, new)[0]
            start, landing = (deepest_with_a_sibling(rows, row) for row in (old, new))
            assert numbers(trip["up"]) == ([start, pivot] if start > pivot else [pivot])
            assert numbers(trip["cross"]) == [pivot, old[pivot - 1], new[pivot - 1]]
            assert numbers(trip["down"]) == ([landing] if landing > pivot else [])


@pytest.mark.parametrize("order", ["recursive", "lex"])
def test_each_phase_of_a_recursion_names_its_calls_and_its_pivot(order):
    for m, k in INPUTS:
        view, rows = view_of(m, k, order, grain="phase"), listing(m, k, order)
        for step, (old, new) in enumerate(pairwise(rows)):
            ends, pivot = moment(view, step=step).trace.phase_ends(), changed_boxes(old, new)[0]
            said = [sentence(moment(view, step=step, at=at)) for at in ends]
            assert [(text.partition(".")[0], numbers(text)) for text in said] == [
                ("Down", []),
                ("Up", [len(range(pivot + 1, len(m) + 2)), pivot]),
                ("Cross", [pivot, old[pivot - 1], new[pivot - 1]]),
            ]


def test_the_picture_in_words_counts_the_leaves_and_those_in_view():
    for m, k in INPUTS:
        rows = listing(m, k)
        snapshot = Snapshot(view_of(m, k, "loopless", step="last"))
        in_view = [len(snapshot.window)] if len(snapshot.window) < len(rows) else []
        assert numbers(picture_in_words(snapshot)) == [
            len(rows) - 1,
            *rows[-1],
            len(rows),
            *in_view,
        ]


@pytest.mark.parametrize(
    ("order", "claims"),
    [
        ("loopless", ["One pebble", "Algorithm 2", "a choice, and those on the first path"]),
        ("recursive", ["One pebble", "by recursion", "Every node has a parity"]),
        ("lex", ["No node is twisted", "jumps"]),
    ],
)
def test_an_order_is_described_by_its_own_rule(order, claims):
    note = step_panel.build(Snapshot(view_of(*EXAMPLE_1, order)), []).order_note
    assert [claim for claim in claims if claim not in note] == []


def wrong_guesses(order):
    """Each with the rows before and after the move, and the verdict's sentences."""
    for m, k in INPUTS:
        view, rows = view_of(m, k, order, score="0,1"), listing(m, k, order)
        parity, boxes = parities(m, k, order), range(1, len(m) + 1)
        for step, (old, new) in enumerate(pairwise(rows), 1):
            pivot = changed_boxes(old, new)[0]
            for guess in {*product(boxes, [len(m)]), *product([pivot], boxes)}:
                if guess != true_answer(old, new):
                    yield rows, parity, old, new, guess, moment(view, step=step, guess=guess)


def true_answer(old, new):
    boxes = changed_boxes(old, new)
    jump = sum(abs(x - y) for x, y in zip(old, new, strict=True)) > 2
    return tuple(boxes[:1] if jump else boxes)


@pytest.mark.parametrize("order", ORDERS)
def test_a_wrong_pivot_is_answered_with_facts(order):
    for rows, _, old, new, (guess, _), snapshot in wrong_guesses(order):
        pivot = changed_boxes(old, new)[0]
        if guess == pivot:
            continue
        facts, why_not, rule = verdict(snapshot)
        assert tuple(numbers(facts)) == (*snapshot.view.guess, *true_answer(old, new))
        assert numbers(rule) == [pivot, old[pivot - 1]]
        assert ("counting up" if new > old else "counting down") in rule
        labels = choices(rows, old[: guess - 1])
        if guess < pivot:
            values, phrase = [guess], "has to wait"
        elif len(labels) == 1:
            values, phrase = [guess], "had no sibling"
        else:
            end = "most" if labels[-1] == max(labels) else "fewest"
            values, phrase = [guess, labels[-1]], f"the {end} it could hold"
        assert numbers(why_not) == values
        assert phrase in why_not


@pytest.mark.parametrize("order", ORDERS)
def test_a_wrong_solution_point_is_answered_with_facts(order):
    for rows, parity, old, new, (pivot, guess), snapshot in wrong_guesses(order):
        answer = true_answer(old, new)
        if pivot != answer[0] or len(answer) == 1:
            continue
        _, why_not, truth = verdict(snapshot)
        solution, explained = answer[1], {answer[1]: truth}
        assert numbers(truth) == [solution, new[solution - 1], old[solution - 1]]
        if guess > pivot:
            assert numbers(why_not) == [guess, old[guess - 1]] == [guess, new[guess - 1]]
            explained[guess] = why_not
        else:
            assert "after the pivot" in why_not
        for level, text in explained.items():
            parent = new[: level - 1]
            labels = choices(rows, parent)
            claims = re.findall(r"no choice|even|odd|most|fewest", text)
            kind = {None: [], 0: ["even"], 1: ["odd"]}[parity[parent]]
            end = "most" if labels[0] == max(labels) else "fewest"
            assert claims == ([*kind, end] if len(labels) > 1 else ["no choice"]), text


def test_a_jump_is_given_no_solution_point_whatever_the_link_guesses():
    verdicts = {
        (pivot, *verdict(snapshot))
        for _, _, old, new, (pivot, _), snapshot in wrong_guesses("lex")
        if true_answer(old, new) == (pivot,)
    }
    assert len(verdicts) > 1
    for pivot, *said in verdicts:
        assert said == [f"The pivot was box {pivot}, and the move was a jump."]


def test_the_prompt_marks_the_guess_and_ends_with_the_score():
    view, rows = view_of(*EXAMPLE_1, "loopless", score="3,7"), listing(*EXAMPLE_1)
    assert sentence(Snapshot(view)).startswith("Predict")
    assert numbers(sentence(moment(view, pick=4))) == [4]
    for step, (old, new) in enumerate(pairwise(rows), 1):
        pivot, solution = true_answer(old, new)
        for guess, mark in {(pivot, solution): "Right!", (solution, pivot): "Not quite."}.items():
            text = sentence(moment(view, step=step, guess=guess))
            assert text.startswith(mark)
            assert numbers(text) == ([3, 7] if new == rows[-1] else [])


def partly_twisted(m, k, order, level):
    """The leaves when only the nodes down to ``level`` have a parity."""
    below = list(twisted_levels(m, k, order))[min(level + 1, len(m))]
    place = {prefix: place for place, (prefix, _) in enumerate(below)}
    return sorted(listing(m, k, "lex"), key=lambda row: place[row[: level + 1]])


@pytest.mark.parametrize("order", ["loopless", "recursive"])
def test_the_twist_counts_the_odd_nodes_and_the_jumps(order):
    for m, k in INPUTS:
        parity, last = parities(m, k, order), max(len(m) - 2, 0)
        for level, step in product(range(last + 1), ("0", "last")):
            snapshot = Snapshot(view_of(m, k, order, twist=level, step=step))
            text, rows = sentence(snapshot), partly_twisted(m, k, order, level)
            shown = [rows[step] for step in snapshot.window]
            jumps = sum(len(true_answer(*pair)) == 1 for pair in pairwise(shown))
            odd = len({row[:level] for row in shown if parity[row[:level]]})
            if level:
                assert numbers(text) == [count for count in (level, odd, jumps) if count], text
                assert ("Gray code" in text) == (level == last)
                assert ("No jumps are left" in text) == (level < last and not jumps)
            else:
                assert numbers(text) == ([jumps] if last else [])
                assert ("Step forward" in text) == (last > 0)
                assert last or not jumps
            # A count of part of the tree must not pass for a count of the whole.
            for scope in re.findall(r"(?:\d jumps?|odd nodes?|none|are left)( in view)?", text):
                assert bool(scope) == (shown != rows), text


def test_a_listener_hears_every_step_every_scene_and_the_directions_in_predict(client):
    def heard(query):
        return client.get(f"/internal/frame?{query}").json["spoken"]

    assert len({heard(f"m=banana&k=3&step={step}") for step in range(6)}) == 6
    assert heard("step=1").startswith("Step 1. The boxes hold 0, 1, 2, 1, 0.")
    assert heard("tour=lex").startswith("Scene 6 of 20 · One change at a time. A jump. Dictionary")
    assert "Box 2 counts up to 2. Box 3 counts down to 1." in heard("score=0,0&step=1")
    assert heard("step=7&grain=line&at=1").startswith("Line 6.")


def test_a_listener_hears_no_term_that_the_lesson_has_yet_to_show(client):
    opening = client.get("/internal/frame?tour=problem&scene=2").json["query"]
    spoken = client.get(f"/internal/frame?{opening}&do=onward:").json["spoken"]
    assert spoken == "Step 1. The boxes hold 0, 1, 1, 1."
