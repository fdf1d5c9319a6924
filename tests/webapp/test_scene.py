import random
import re
import unicodedata
from io import BytesIO
from itertools import combinations, groupby, pairwise, product

import pytest
from PIL import Image, ImageFont

import engine
from scripts import font_widths
from tests.known import EXAMPLE_1
from tests.reference import ORDERS, listing, twisted_levels
from webapp.display.scene.geometry import Area, spread
from webapp.display.scene.marks import TAG_GAP, TAG_SIZE
from webapp.display.scene.picture import lay_out
from webapp.display.scene.subjects import subjects_of
from webapp.display.scene.text_metrics import WIDTHS, fitted_name, width_of
from webapp.display.words.claims import Role
from webapp.navigation.opening import open_view
from webapp.navigation.snapshot import Snapshot


def drawn(width=960, **params):
    snapshot = Snapshot(open_view({name: str(value) for name, value in params.items()}))
    return snapshot, lay_out(snapshot, width)


def random_views(count):
    rng = random.Random(11)
    for _ in range(count):
        m = [rng.choice((0, 1, 2, 5, 40)) for _ in range(rng.choice((2, 6, 30, 200)))]
        k = rng.randint(0, min(sum(m), rng.choice((3, 300))))
        step, order = rng.randrange(engine.count(m, k)), rng.choice(ORDERS)
        yield drawn(rng.choice((360, 660, 1300)), m=m, k=k, step=step, order=order)


@pytest.mark.parametrize("order", ORDERS)
def test_the_drawn_tree_is_the_tree_of_the_definition(order):
    _, picture = drawn(order=order, step=8)
    for level, nodes in enumerate(twisted_levels(*EXAMPLE_1, order)):
        drawn_nodes = sorted(
            (drawn for drawn in picture.drawn_nodes if drawn.level == level), key=lambda d: d.at.y
        )
        kinds = {None: "plain", 0: "even", 1: "odd"}
        assert [(drawn.label, drawn.kind) for drawn in drawn_nodes] == [
            (str(prefix[-1]) if prefix else "", kinds[parity]) for prefix, parity in nodes
        ]


def test_any_picture_is_bounded_and_accounts_for_every_leaf():
    for snapshot, picture in random_views(120):
        leaves, leaf_folds = picture.leaves.leaves, picture.leaf_folds
        assert (
            sum(leaf_fold.leaves for leaf_fold in leaf_folds) + len(leaves)
            == snapshot.source.tree.count
        )
        assert (
            sum(x.pebbles for x in (*picture.box_row.boxes, *picture.box_row.folds))
            == snapshot.view.k
        )
        assert len(picture.drawn_nodes) <= 20 * 50
        for box in picture.box_row.boxes:
            assert {drawn.at.x for drawn in picture.drawn_nodes if drawn.level == box.number} == {
                box.x
            }
        assert all(
            0 < drawn.at.x < picture.width and drawn.at.y < picture.height
            for drawn in picture.drawn_nodes
        )
        assert picture.columns.right + picture.leaves.width <= picture.width
        for left, right in pairwise(picture.box_row.boxes):
            assert left.x + left.width / 2 < right.x - right.width / 2
        if snapshot.move:
            assert {snapshot.move.pivot, snapshot.move.solution} - {None} <= set(
                picture.columns.shown
            )


def test_the_window_holds_still_through_a_block_of_steps():
    for m, k in (("4x40", 80), ("2x200", 3)):
        pictures = [drawn(m=m, k=k, step=step)[1] for step in range(15_001, 15_016)]
        assert (
            len({tuple(sorted((drawn.key, drawn.at) for drawn in p.drawn_nodes)) for p in pictures})
            == 1
        )


def test_a_far_apart_pivot_and_solution_point_are_both_drawn():
    step = engine.rank([1] * 199 + [2], [1] + [0] * 198 + [1], "lex")
    snapshot, picture = drawn(360, m="1x199, 2", k=2, order="lex", step=step + 1)
    assert {snapshot.move.pivot, snapshot.move.solution} <= set(picture.columns.shown)
    snapshot, picture = drawn(360, m="1, 0x198, 1", k=1, step=1)
    assert [band.role for band in picture.bands] == ["pivot", "solution"]


@pytest.mark.parametrize("width", [360, 660])
@pytest.mark.parametrize("order", ORDERS)
def test_every_tag_stands_over_its_own_band_whatever_was_guessed(order, width):
    inputs = [("2,1,1,3", 2), ("1,2,2,1,1", 4), ("4x40", 80)]
    for (m, k), step, guess in product(inputs, range(1, 8), ("", "1,2", "1,3", "3,4")):
        predicting = {"score": "0,1", "guess": guess} if guess else {}
        _, picture = drawn(width, m=m, k=k, step=step, order=order, **predicting)
        edge = 0
        for band in picture.bands:
            half = width_of(band.tag, TAG_SIZE) / 2
            assert edge <= band.tag_x - half, (m, step, guess)
            assert abs(band.tag_x - band.x) <= half + TAG_GAP / 2, (m, step, guess)
            edge = band.tag_x + half
        assert edge <= width
        assert guess or "pivot" in picture.bands[0].tag


def test_opening_a_fold_shows_its_boxes():
    assert {90, 91, 92} <= set(drawn(m="2x200", k=3, focus=90)[1].columns.shown)


def test_a_printed_row_that_is_no_leaf_is_drawn_off_the_tree():
    _, picture = drawn(m="1,3,1,1,1,1", k=4, variant="printed", step=29)
    lit = sorted(
        (drawn.level, drawn.label, drawn.kind) for drawn in picture.drawn_nodes if drawn.on_path
    )
    assert lit[-2:] == [(5, "0", "stray"), (6, "2", "stray")]
    assert [leaf.step for leaf in picture.leaves.leaves if leaf.note] == [27, 28, 29]


def test_predict_mode_draws_nothing_that_is_to_come():
    _, picture = drawn(step=4, score="0,0")
    assert sum(drawn.level == 5 for drawn in picture.drawn_nodes) == 5
    assert not picture.bands


@pytest.mark.parametrize("width", [400, 660, 1200])
@pytest.mark.parametrize(("m", "k", "first"), [("1,3,1,1,1,1", 4, 0), ("4x40", 80, 4990)])
def test_callouts_cover_no_node_no_tag_and_no_other_callout(m, k, first, width):
    for step, at in product(range(first, first + 29), (5, 12, 19)):
        snapshot, picture = drawn(width, m=m, k=k, step=step, grain="line", at=at)
        callouts = picture.notes.callouts
        covered = [Area(drawn.at, 8, 10) for drawn in picture.drawn_nodes]
        covered += [Area(leaf_fold.at, leaf_fold.width, 16) for leaf_fold in picture.leaf_folds]
        for callout in callouts:
            assert not any(map(callout.area.overlaps, covered)), (step, at)
            assert 0 <= callout.area.at.x - callout.area.width / 2 <= width - callout.area.width
            covered.append(callout.area)
        labelled = ", ".join(" ".join(callout.lines) for callout in callouts)
        for role, _, level in subjects_of(snapshot).named:
            optional = role == Role.OPPOSITE or level not in picture.columns.shown
            assert role in labelled or optional, (step, at)


@pytest.mark.parametrize("width", [400, 660, 1200])
@pytest.mark.parametrize(("m", "k"), [("MISSISSIPPI", 4), ("1,3,1,1,1,1", 4)])
def test_a_label_is_nearest_to_the_node_that_it_names_or_shares_a_letter_with_it(m, k, width):
    beside = 0
    for step, at in product(range(20), (5, 12, 19)):
        _, picture = drawn(width, m=m, k=k, step=step, grain="line", at=at)
        for callout in picture.notes.callouts:
            others = [x.at for x in picture.drawn_nodes if x.at != callout.node]
            gap = callout.area.distance_to
            if not callout.letter:
                assert gap(callout.node) < min(map(gap, others)), (step, at)
                beside += 1
        letters = [callout.letter for callout in picture.notes.callouts if callout.letter]
        assert len(set(letters)) == len(letters)
    assert beside > 10


def test_folds_say_what_they_count_and_never_overlap():
    for _, picture in random_views(120):
        assert all(fold.label.endswith((" row", " rows")) for fold in picture.leaf_folds)
        for one, other in combinations(picture.leaf_folds, 2):
            assert not one.area.overlaps(other.area)


def test_the_folds_of_a_run_that_may_go_wrong_hang_from_no_node():
    _, picture = drawn(m="1,3,1,1,1,1", k=4, variant="printed", step=22)
    assert [(fold.label, fold.edge) for fold in picture.leaf_folds] == [
        ("15 rows", ""),
        ("2 rows", ""),
    ]


def test_labels_are_fitted():
    assert spread([10, 12, 95], [20, 20, 20], 100) == [10, 30, 90]
    for text in ("a very long name of some fruit here", "箱" * 40, "W" * 40):
        assert all(width_of(line, 14) <= 70 for line in fitted_name(text, 14, 70))
    assert fitted_name("Salted caramel", 14, 70) == ["Salted", "caramel"]
    assert fitted_name("Lemon meringue pie", 14, 50) == ["Lemon", "…pie"]
    assert fitted_name("Strawberry cheesecake with cream", 14, 50) == ["Straw…", "cream"]


def test_the_overview_has_a_column_a_step_and_a_row_a_box(client):
    image = Image.open(BytesIO(client.get("/internal/overview.png").data)).convert("RGBA")
    shades = [[image.getpixel((step, box))[3] for step in range(18)] for box in range(5)]
    for box, row in enumerate(shades):
        levels = sorted(set(row))
        assert [levels.index(shade) for shade in row] == [a[box] for a in listing(*EXAMPLE_1)]


def test_a_sampled_overview_shows_the_reflections_and_not_noise(client):
    image = Image.open(BytesIO(client.get("/internal/overview.png?m=4x40&k=80").data)).convert(
        "RGBA"
    )
    rows = [
        tuple(image.getpixel((x, y))[3] for x in range(image.width)) for y in range(image.height)
    ]
    first, second = (
        [sorted(set(row)).index(shade) for shade, _ in groupby(row)] for row in (rows[3], rows[9])
    )
    assert first == [0, 1, 2, 3, 4]
    assert second[:13] == [0, 1, 2, 3, 4, 3, 2, 1, 0, 1, 2, 3, 4]
    assert max(rows[-1]) - min(rows[-1]) < 64


def test_the_table_of_widths_is_the_fonts():
    assert WIDTHS.read_text(encoding="utf-8") == font_widths.table_text()
    font = ImageFont.truetype(font_widths.FONT, 1000, layout_engine=ImageFont.Layout.BASIC)
    for char in map(chr, range(0x20, 0x2300)):
        if unicodedata.east_asian_width(char) not in "WF":
            assert width_of(char, 1000) == font.getlength(char), hex(ord(char))


def test_a_repeated_row_says_so_where_only_moves_fit(client):
    frame = client.get("/internal/frame?m=1,3,1,1,1,1&k=4&variant=printed&step=27&width=360").json
    rows = re.findall(r'data-leaf="(\d+)".*?class="row"[^>]*>([^<]*)', frame["regions"]["picture"])
    # Steps 26 to 28 are all 1 0 0 1 1 1.
    assert [step for step, text in rows if text == "same"] == ["27", "28"]
