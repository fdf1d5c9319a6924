"""A sentence for each line of Algorithm 2, with the values it really used."""

from collections.abc import Callable

from engine.tracing.events import Cell, Event, Values, Write
from engine.tracing.programs.paper import Line
from webapp.display.words.values import value_text
from webapp.text.formats import counted

NO_WRITE = Write(Cell(""), None, 0)


class Ran:
    """One line that has just run. Values are those from before it, unless said otherwise."""

    def __init__(self, event: Event, before: Values) -> None:
        self.event, self.before = event, before
        self.i, self.k = self.scalar("i"), self.scalar("k")
        self.wrote = bool(event.writes)
        self.target, self.old, self.new = event.writes[0] if self.wrote else NO_WRITE

    def scalar(self, name: str) -> int:
        return self.before.get(Cell(name), 0)

    def cell(self, name: str, level: int | None = None) -> int:
        return self.before[Cell(name, self.i if level is None else level)]

    def read(self, name: str) -> tuple[Cell, int]:
        """The cell of that array that the line read, wherever i − 1 or i + 1 fell."""
        return next(pair for pair in self.event.reads.items() if pair[0].name == name)

    @property
    def becomes(self) -> str:
        verb = "stays" if self.old == self.new else "becomes"
        return f"{self.target} {verb} {value_text(self.target, self.new)}"

    @property
    def up(self) -> int:
        return self.cell("up")

    @property
    def end(self) -> tuple[str, str, int]:
        """Which way this level counts, and the bound it counts to."""
        if self.cell("d") > 0:
            return "up", "upper", self.scalar("upper")
        return "down", "lower", self.scalar("lower")

    @property
    def shift(self) -> str:
        d = self.cell("d", self.up)
        return f"({value_text(Cell('d'), d)})" if d else "0"


def _output(r: Ran) -> str:
    return f"Output a. The walk stands on level {r.i}, the pivot of the next move."


def _lower(r: Ran) -> str:
    room = r.read("b")[1]
    return (
        f"lower = max({r.k} − {room} − {r.cell('sum')}, 0) = {r.new}. Earlier boxes hold "
        f"{r.cell('sum')} and later ones have room for {room}, so box {r.i} needs at least {r.new}."
    )


def _upper(r: Ran) -> str:
    left = r.k - r.cell("sum")
    return (
        f"upper = min({r.k} − {r.cell('sum')}, {r.cell('m')}) = {r.new}. With "
        f"{counted(left, 'pebble')} left and room for {r.cell('m')}, "
        f"box {r.i} takes at most {r.new}."
    )


def _guard(r: Ran) -> str:
    way, bound, limit = r.end
    start = f"Level {r.i} counts {way}, and a[{r.i}] = {r.cell('a')}"
    if r.cell("a") == limit:
        return f"{start} is already at {bound}. No pebble moves, so the row will repeat."
    return f"{start} is not at {bound} = {limit}, so there is a sibling to cross to."


def _cross(r: Ran) -> str:
    verb = "gains" if r.cell("d") > 0 else "loses"
    return (
        f"The pivot, box {r.i}, {verb} a pebble: {r.target} goes from {r.old} to {r.new}. "
        "The total is one out until the next line."
    )


def _solve(r: Ran) -> str:
    verb = "gives up" if r.cell("d") > 0 else "receives"
    return (
        f"solve[{r.i}] = {r.cell('solve')} names the solution point, so box {r.cell('solve')} "
        f"{verb} that pebble: {r.target} goes from {r.old} to {r.new}."
    )


def _reset_up(r: Ran) -> str:
    return f"{r.becomes}: unless this is a last child, the walk must come back to level {r.i}."


def _last_child(r: Ran) -> str:
    _, bound, limit = r.end
    if r.cell("a") == limit:
        return (
            f"a[{r.i}] = {limit} has reached {bound}: this is a last child. "
            f"Lines {Line.PASS_UP} to {Line.FLIP} prepare the opposite path."
        )
    return (
        f"a[{r.i}] = {r.cell('a')} is not at {bound} = {limit}: more siblings follow. "
        f"Skip to {Line.WHICH_WAY}."
    )


def _pass_up(r: Ran) -> str:
    source = r.read("up")[0]
    meaning = f"the walk returns to level {r.new}" if r.new else "the walk is over"
    return (
        f"{r.becomes}, taken from {source}, which is reset. Once this subtree is done, {meaning}."
    )


def _lower1(r: Ran) -> str:
    return (
        f"lower1 = max({r.k} − {r.read('b')[1]} − {r.cell('sum')} − {r.shift}, 0) = {r.new}: the "
        f"fewest that box {r.i} can hold on the opposite path, after crossing at level {r.up}."
    )


def _upper1(r: Ran) -> str:
    return (
        f"upper1 = min({r.k} − {r.cell('sum')} − {r.shift}, {r.cell('m')}) = {r.new}: the most "
        f"that box {r.i} can hold on the opposite path."
    )


def _next(r: Ran) -> str:
    way, bound, _ = r.end
    return (
        f"Level {r.i} has just counted {way}, so the opposite path starts from that end: "
        f"next = {bound}1 = {r.new}."
    )


def _prepare_solve(r: Ran) -> str:
    a, following = r.cell("a"), r.scalar("next")
    if a != following:
        return (
            f"a[{r.i}] = {a} differs from next = {following}, so this level will be the solution "
            f"point of the crossing at level {r.up}: {r.becomes}."
        )
    return (
        f"a[{r.i}] and next are both {a}, so the crossing at level {r.up} is solved further down, "
        f"where this level's was: {r.becomes}, from solve[{r.i}]."
    )


def _mark(r: Ran) -> str:
    return f"mark[{r.up}] and mark[{r.i}] are set: both levels know their solution point."


def _straight(r: Ran, label: int) -> str:
    left = r.k - r.cell("sum") - label
    if left == 0:
        return "no pebbles are left"
    if not r.new:
        return f"there is more than one way to place the {counted(left, 'pebble')} left"
    return "the later boxes must all be full" if left == r.read("b")[1] else "only one box is left"


def _up_point(r: Ran) -> str:
    verdict = "an up-point, with a straight line to its leaf" if r.new else "no up-point"
    return f"After a[{r.i}] = {r.cell('a')}, {_straight(r, r.cell('a'))}: this node is {verdict}."


def _prepare_sum(r: Ran) -> str:
    if r.wrote:
        return (
            f"lower1 ≠ upper1, so the walk will work on this level of the opposite path. "
            f"{r.becomes}, allowing for the crossing at level {r.up}."
        )
    return (
        f"lower1 = upper1 = {r.scalar('lower1')}: the opposite path has no choice on this level "
        f"and skips it, so sum[{r.i}] is left alone."
    )


def _next_landing(r: Ran) -> str:
    return (
        f"Taking sum[{r.i}] = {r.cell('sum')} and next = {r.scalar('next')}, "
        f"{_straight(r, r.scalar('next'))}: next_landing is {value_text(r.target, r.new)}."
    )


def _pass_up1(r: Ran) -> str:
    return (
        f"{r.becomes}, taken from {r.read('up1')[0]}, which is reset. So the landing point still "
        f"to be found is the one for down[{r.new}]."
    )


def _case_1(r: Ran) -> str:
    if r.wrote:
        return (
            f"Case 1: lower1 = upper1 = {r.scalar('lower1')}, so next has no sibling. "
            f"up1[{r.i}] = {r.cell('up1')}, so {r.becomes}."
        )
    bounds = f"lower1 = {r.scalar('lower1')} and upper1 = {r.scalar('upper1')}"
    return f"Not case 1: {bounds} differ, so next has siblings."


def _case_2(r: Ran) -> str:
    if r.wrote:
        return f"Case 2: next is the landing point of the crossing at level {r.up}, so {r.becomes}."
    return "Not case 2: next_landing is false, so the landing point lies further down."


def _case_3(r: Ran) -> str:
    return (
        f"Case 3: the crossing at level {r.up} lands where this level's own did, so {r.becomes}, "
        f"from down[{r.i}]."
    )


def _note_landing(r: Ran) -> str:
    if r.wrote:
        return f"next_landing is true, so {r.becomes}: deeper levels will settle down[{r.i}]."
    return f"next_landing is false, so up1[{r.i}] stays {r.cell('up1')}."


def _flip(r: Ran) -> str:
    return f"{r.becomes}: level {r.i} will count {'up' if r.new > 0 else 'down'} on its next visit."


def _which_way(r: Ran) -> str:
    if r.scalar("up_point"):
        return "up_point is true: nothing below this last child can change, so the walk goes up."
    return "up_point is false, so the walk goes down, or stays on this level."


def _go_up(r: Ran) -> str:
    written = {write.cell.name for write in r.event.writes}
    to = f"level {r.up}, the return ancestor" if r.up else "the root"
    start = f"Go up from level {r.i} to {to}, in one jump."
    if "up1" in written:
        return f"{start} up[{r.i}] is reset, and so is up1[{r.i}], which the paper forgets."
    stale = ", stale" if r.cell("up1") != r.i else ""
    return f"{start} up[{r.i}] is reset, but up1[{r.i}] is left at {r.cell('up1')}{stale}."


def _lend_solve(r: Ran) -> str:
    below = r.cell("down")
    if r.wrote:
        return (
            f"mark[{below}] is false: level {below} has no solution point ready, so it takes this "
            f"level's. {r.becomes}."
        )
    return f"mark[{below}] is true: solve[{below}] = {r.cell('solve', below)} is ready to use."


def _go_down(r: Ran) -> str:
    below = r.cell("down")
    trip = (
        "stay on this level"
        if below == r.i
        else f"jump to level {below}, taking it for the landing point"
    )
    return f"down[{r.i}] = {below}, so {trip}. mark[{r.i}] is cleared."


def _until(r: Ran) -> str:
    return f"i = {r.i}, so go round again." if r.i else "i = 0: the walk is back at the root."


SENTENCES: dict[int, Callable[[Ran], str]] = {
    Line.OUTPUT: _output,
    Line.LOWER: _lower,
    Line.UPPER: _upper,
    Line.GUARD: _guard,
    Line.CROSS: _cross,
    Line.SOLVE: _solve,
    Line.RESET_UP: _reset_up,
    Line.LAST_CHILD: _last_child,
    Line.PASS_UP: _pass_up,
    Line.LOWER1: _lower1,
    Line.UPPER1: _upper1,
    Line.NEXT: _next,
    Line.PREPARE_SOLVE: _prepare_solve,
    Line.MARK: _mark,
    Line.UP_POINT: _up_point,
    Line.PREPARE_SUM: _prepare_sum,
    Line.NEXT_LANDING: _next_landing,
    Line.PASS_UP1: _pass_up1,
    Line.CASE_1: _case_1,
    Line.CASE_2: _case_2,
    Line.CASE_3: _case_3,
    Line.NOTE_LANDING: _note_landing,
    Line.FLIP: _flip,
    Line.WHICH_WAY: _which_way,
    Line.GO_UP: _go_up,
    Line.LEND_SOLVE: _lend_solve,
    Line.GO_DOWN: _go_down,
    Line.UNTIL: _until,
    Line.LAST_OUTPUT: lambda _: "Output a for the last time, and stop.",
}


def explain_line(event: Event, before: Values, _: Values) -> str:
    ran = Ran(event, before)
    spare = (
        event.line
        in (Line.LOWER1, Line.PREPARE_SOLVE, Line.MARK, Line.PREPARE_SUM, Line.CASE_2, Line.CASE_3)
        and ran.wrote
        and ran.up == 0
    )
    return SENTENCES[event.line](ran) + (
        " Level 0 is a dummy: no crossing is left." if spare else ""
    )
