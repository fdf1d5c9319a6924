"""What each line of the loop did, with the values that it really used."""

from collections.abc import Iterator

from engine.tracing.events import Cell
from engine.tracing.programs.paper import Line
from webapp.display.words.algorithm2.ran import Ran
from webapp.display.words.algorithm2.sayings import Code
from webapp.display.words.claims import Claim


def actions(r: Ran) -> Iterator[Claim]:
    i, k = r.i, r.scalar("k")
    match r.event.line:
        case Line.OUTPUT:
            yield Code.OUTPUT()
        case Line.LOWER:
            yield Code.LOWER(k=k, room=r.before[r.read("b")], placed=r.cell("sum"), value=r.new)
        case Line.UPPER:
            yield Code.UPPER(k=k, placed=r.cell("sum"), capacity=r.cell("m"), value=r.new)
        case Line.GUARD | Line.LAST_CHILD:
            limit = r.scalar("upper" if r.counts_up else "lower")
            there = r.cell("a") == limit
            yield Code.COUNTS(level=i, up=r.counts_up, label=r.cell("a"), there=there, limit=limit)
            if there and r.event.line == Line.GUARD:
                yield Code.BLOCKED()
        case Line.CROSS:
            yield Code.CROSSES(level=i, up=r.counts_up, old=r.cell("a"), new=r.new)
        case Line.SOLVE:
            yield Code.PAYS(level=i, other=r.cell("solve"), old=r.before[r.target], new=r.new)
        case Line.PASS_UP | Line.PASS_UP1:
            yield _written(r, Code.HANDED, source=r.read(r.target.name))
        case Line.LOWER1:
            room, shift = r.before[r.read("b")], r.cell("d", r.cell("up"))
            yield Code.LOWER1(k=k, room=room, placed=r.cell("sum"), shift=shift, value=r.new)
        case Line.UPPER1:
            size, shift = r.cell("m"), r.cell("d", r.cell("up"))
            yield Code.UPPER1(k=k, placed=r.cell("sum"), shift=shift, capacity=size, value=r.new)
        case Line.NEXT:
            yield Code.NEXT(level=i, up=r.counts_up, value=r.new)
        case Line.PREPARE_SOLVE if r.cell("a") == r.scalar("next"):
            yield Code.LIKE_NEXT(level=i, label=r.cell("a"))
            yield _written(r, Code.TAKES, source=Cell("solve", i))
        case Line.PREPARE_SOLVE:
            yield Code.UNLIKE_NEXT(level=i, label=r.cell("a"), next=r.scalar("next"))
            yield _written(r)
        case Line.MARK:
            yield Code.MARKS(above=r.cell("up"), level=i)
        case Line.PREPARE_SUM:
            yield Code.BOUNDS(equal=not r.wrote)
            yield _written(r) if r.wrote else _kept(r, Cell("sum", i))
        case Line.CASE_1 | Line.CASE_2:
            yield (Code.CASE_1 if r.event.line == Line.CASE_1 else Code.CASE_2)(taken=r.wrote)
            yield from [_written(r)] if r.wrote else []
        case Line.CASE_3:
            yield Code.CASE_3()
            yield _written(r, Code.TAKES, source=Cell("down", i))
        case Line.NOTE_LANDING:
            yield _tested(r, Cell("next_landing"))
            yield _written(r) if r.wrote else _kept(r, Cell("up1", i))
        case Line.WHICH_WAY:
            yield _tested(r, Cell("up_point"))
            yield Code.GOES(up=bool(r.scalar("up_point")))
        case Line.GO_UP:
            yield Code.GOES_UP(level=i, above=r.cell("up"))
            if any(write.cell.name == "up1" for write in r.event.writes):
                yield Code.RESETS_BOTH(level=i)
            else:
                yield Code.RESETS_UP(level=i, value=r.cell("up1"), stale=r.cell("up1") != i)
        case Line.LEND_SOLVE:
            yield _tested(r, r.read("mark"))
            lent = Cell("solve", r.cell("down"))
            yield _written(r, Code.TAKES, source=Cell("solve", i)) if r.wrote else _kept(r, lent)
        case Line.GO_DOWN:
            yield Code.GOES_DOWN(level=i, below=r.cell("down"), moved=r.cell("down") != i)
        case Line.UNTIL:
            yield Code.UNTIL(level=i)
        case Line.LAST_OUTPUT:
            yield Code.LAST_OUTPUT()
        case _:
            yield _written(r)


def _written(r: Ran, saying: Code = Code.WRITES, **more: Cell) -> Claim:
    cell, old, new = r.event.writes[0]
    return saying(cell=cell, changed=old != new, value=new, **more)


def _kept(r: Ran, cell: Cell) -> Claim:
    return Code.WRITES(cell=cell, changed=False, value=r.before[cell])


def _tested(r: Ran, cell: Cell) -> Claim:
    return Code.TESTS(cell=cell, value=r.before[cell])
