"""A panel, or a scene's prose, written on a plate."""

from collections.abc import Callable
from typing import Any

from webapp.display.panels import code, cost, counting, faults, place
from webapp.display.panels.registry import SHEETS
from webapp.display.panels.space import Space
from webapp.display.scene.lettering import shortened, width_of
from webapp.display.words.script import plain_prose
from webapp.exports.plate import GAP, LEADING, ROW, SIZE, Mark, Plate
from webapp.model.names import Panel
from webapp.navigation.snapshot import Snapshot
from webapp.navigation.tour.chapters import Scene
from webapp.text.formats import brief, counted

CODE_SIZE, GUTTER, INDENT, LISTING_WIDTH = 13, 26, 11, 375
REM, FAULTS_REM = 17.5, 23  # in units: each panel reckons its columns in rems, and has its own
WIDTHS = {
    Panel.CODE: 660,
    Panel.FAULTS: 560,
    Panel.COST: 380,
    Panel.COUNTING: 400,
    Panel.PLACE: 400,
}


def plate_of(now: Snapshot, levels: list[int], scene: Scene | None, width: float) -> Plate:
    plate, panel = Plate(width), now.view.panel
    if scene:
        plate.write(scene.chapter, "accent")
        plate.write(scene.title, "strong", 24)
        for paragraph in scene.paragraphs:
            plate.write(plain_prose(paragraph), size=17)
    if panel in WIDTHS:
        room = width - LISTING_WIDTH if panel == Panel.CODE and not scene else width / 2
        content = SHEETS[panel].build(
            now, Space(levels, room / (FAULTS_REM if panel == Panel.FAULTS else REM))
        )
        _DRAWERS[panel](plate, content, now)
    return plate


def _code(plate: Plate, panel: code.CodePanel, now: Snapshot) -> None:
    whole, remarks, top = now.staging.whole, dict(now.staging.lines), plate.y
    width = LISTING_WIDTH - GAP if whole else plate.width
    if whole:
        plate.write(panel.listing.title, "strong")
    for line in (line for line in panel.listing.lines if whole or line.number in remarks):
        current, y = line.number == panel.line, plate.y + CODE_SIZE
        plate.marks += [Mark("rect", "written", 0, plate.y, size=width, height=17)] * current
        indent = GUTTER + INDENT * (line.indent if whole or len(remarks) > 2 else 0)
        plate.marks += [
            Mark("text", "end muted", GUTTER - GAP, y, str(line.number), CODE_SIZE),
            Mark("text", "strong" * current, indent, y, line.text, CODE_SIZE),
            Mark("text", "end muted", width - 4, y, remarks.get(line.number, ""), CODE_SIZE),
        ]
        plate.y += 17
    bottom, plate.y = plate.y, top if whole else plate.y + GAP
    plate.table(panel.table, left := LISTING_WIDTH * whole)
    if whole:
        plate.flow(
            panel.table.scalars,
            lambda entry: width_of(f"{entry.cell} = {entry.text}", 14) + GAP,
            lambda entry, x, room: plate.cell(entry, x, room, named=True),
            left,
        )
        more = [f"and {panel.calls_hidden} more"] * bool(panel.calls_hidden)
        for call in (*panel.stack, *more):
            plate.marks.append(Mark("text", "", left, plate.y + SIZE, call))
            plate.y += LEADING * SIZE
    plate.y = max(plate.y, bottom)


def _cost(plate: Plate, panel: cost.CostPanel, now: Snapshot) -> None:
    plate.write("The thin line is the recursion, and the thick one Algorithm 2.", "muted", 14)
    if panel.moves and now.staging.whole:
        plate.write("Lines run for each move", "strong")
        plate.chart(panel.moves, "step")
    plate.write("The dearest move, as n grows", "strong")
    plate.chart(panel.growth, "n boxes of 1, with 2 pebbles")


def _counting(plate: Plate, panel: counting.CountingPanel, now: Snapshot) -> None:
    view = now.view
    terms = [
        *(group.total for group in panel.groups),
        *([] if panel.rest is None else [panel.rest]),
    ]
    signed = " ".join(f"{'−' if x < 0 else '+'} {brief(abs(x))}" for x in terms).removeprefix("+ ")
    if now.staging.whole:
        plate.write("A product" if view.k is None else "Inclusion and exclusion", "strong")
    product = " × ".join(str(capacity + 1) for capacity in view.m)
    plate.write(
        f"{signed or shortened(product, 22, 3 * plate.width)} = {brief(panel.total)}", size=22
    )
    for group in panel.groups if now.staging.whole and view.k is not None else ():
        k, which = view.k or 0, counted(group.size, "box overflows", "boxes overflow")
        ways = (
            f"{brief(t.sets)} × C({view.n + k - t.used - 1}, {k - t.used})" for t in group.terms
        )
        more = f" + {group.terms_hidden} more" if group.terms_hidden else ""
        lead = which if group.size else "With no capacities"
        plate.write(f"{lead}: {' + '.join(ways)}{more} = {brief(abs(group.total))}")
    if panel.rest is not None and now.staging.whole:
        plate.write(f"{len(panel.groups)} or more, all together: {brief(abs(panel.rest))}")


def _place(plate: Plate, panel: place.PlacePanel | None, now: Snapshot) -> None:
    if panel is None:
        plate.write("These rows have no container.")
        return

    def slot(item: tuple[int, str], x: float, width: float) -> None:
        changed = item[0] == panel.changed
        plate.box(f"{item[0]}: {item[1]}", x, width, "written" if changed else "outline")

    plate.write("The container", "strong")
    plate.flow([*panel.slots.items()], lambda x: width_of(f"{x[0]}: {x[1]}", 14) + 2 * GAP, slot)
    if len(panel.slots) < now.source.tree.k:
        plate.write(f"{len(panel.slots)} of its {now.source.tree.k:,} slots.", "muted")
    if panel.refilled:
        plate.write("This far on, the slots may be permuted.", "muted")
    some = "Some of the" if len(panel.stacks) < now.view.n else "The"
    plate.write(f"{some} stacks, bottom first", "strong")
    for stack in panel.stacks:
        slots = " ".join(map(str, ["…"] * bool(stack.buried) + stack.slots)) or "empty"
        plate.write(f"{stack.label}: {slots}", "accent" * (stack in (panel.source, panel.dest)))
        plate.y -= GAP


def _faults(plate: Plate, panel: faults.FaultsPanel, now: Snapshot) -> None:
    if report := panel.report:
        plate.write(report.verdict, "strong")
        plate.write(" ".join(filter(None, (report.fault, report.order, report.jumps))))
    failed = [reason for reason in panel.checks.values() if reason]
    plate.write(
        f"Step {now.counter}: {', and '.join(failed) or 'no fault'}.", "wrong" * bool(failed)
    )
    programs = [side for side in (panel.suspect, panel.right) if side]
    sides = [(f"{side.title}, with i = {side.table.here}", side.table) for side in programs]
    if programs:
        ends = "; ".join(
            f"{side.title.lower()}, {shortened(side.row, SIZE, 200)}" for side in programs
        )
        when = f"at step {brief(panel.step)}" if now.move else "after set-up"
        plate.write(f"The state {when}, and the row that it leads to: {ends}.")
    if compared := panel.comparison:
        sides = [
            ("Rows", compared.rows),
            *([(compared.program, compared.state)] if compared.state else []),
        ]
    top = bottom = plate.y
    for side, (title, table) in enumerate(sides):
        left, plate.y = side * plate.width / 2, top + ROW
        plate.marks.append(
            Mark("text", "strong", left, top + SIZE, shortened(title, SIZE, plate.width / 2 - GAP))
        )
        plate.table(table, left)
        bottom = max(bottom, plate.y)
    plate.y = bottom


_DRAWERS: dict[Panel, Callable[[Plate, Any, Snapshot], None]] = {
    Panel.CODE: _code,
    Panel.COST: _cost,
    Panel.COUNTING: _counting,
    Panel.PLACE: _place,
    Panel.FAULTS: _faults,
}
