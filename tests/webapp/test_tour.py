"""What the tour's prose says of each scene is true of the run that it shows."""

import pytest

from engine.tracing.events import Cell
from webapp.display.words.narration import sentence
from webapp.navigation.commands.registry import carry_out
from webapp.navigation.snapshot import Snapshot
from webapp.navigation.tour import chapters


def scene(slug, number=0, moves=0):
    params = {"tour": slug, "scene": str(number), "do": f"move:{moves}"}
    return Snapshot(carry_out(params).view)


@pytest.mark.parametrize(
    ("slug", "number", "moves", "said"),
    [
        ("lex", 0, 1, "A jump: 3 pebbles"),
        ("twist", 0, 3, "a Gray code"),
        ("two-changes", 0, 1, "Level 1 is the pivot"),
        ("phases", 0, 0, "Up. From the up-point"),
        ("phases", 0, 2, "Down. To the landing point"),
        ("solve", 0, 0, "taken from solve["),
        ("solve", 1, 0, "is false. solve[2] becomes"),
        ("down", 0, 0, "Case 1"),
        ("down", 1, 0, "Case 2"),
        ("down", 2, 0, "Case 3"),
        ("bug", 0, 0, "up1[4] is left at 2, stale"),
        ("bug", 1, 0, "repeats step 26"),
    ],
)
def test_scenes_show_what_their_labels_say(slug, number, moves, said):
    assert said in sentence(scene(slug, number, moves))


def test_the_figures_in_the_prose():
    assert scene("bug").view.step == 21
    assert scene("bug").values[Cell("up1", 4)] == 2
    recursive, loopless = scene("parity", 0, 1), scene("parity", 1, 1)
    assert recursive.view.step == loopless.view.step == 12
    assert recursive.vector != loopless.vector
    assert scene("constant-time", 0, 1).move.pivot <= 3


def test_a_clicker_visits_every_scene_and_can_come_back():
    views = [carry_out({"do": "tour:"}).view]
    while (views[-1].tour, views[-1].scene) != ("bug", 1):
        views.append(carry_out(views[-1].params() | {"do": "onward:"}).view)
        assert carry_out(views[-1].params() | {"do": "backward:"}).view == views[-2]
    visited = list(dict.fromkeys((view.tour, view.scene) for view in views))
    assert visited == [
        (c.slug, number) for c in chapters.CHAPTERS for number in range(len(c.scenes))
    ]
