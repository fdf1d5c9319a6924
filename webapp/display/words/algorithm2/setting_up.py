"""What the four lines before the loop did."""

from collections.abc import Iterator

from engine.tracing.events import Cell, Trace
from engine.tracing.programs.paper import Line
from webapp.display.words.algorithm2.sayings import Code, Tree
from webapp.display.words.claims import Claim
from webapp.sources.source import Source


def setting_up(source: Source, trace: Trace, at: int) -> Iterator[Claim]:
    m, start = source.m, trace.start
    levels = [box for box in range(1, len(m) + 1) if Cell("d", box) in start]
    first = next(event.writes[0].new for event in trace.set_up if event.line == Line.START)
    unfilled = [box for box in levels if start[Cell("a", box)] < m[box - 1]]
    match trace.event(at).line:
        case Line.FILL:
            yield Code.FILLS()
            if first:
                yield Code.DIRECTS(level=first)
            if levels and first < levels[-1]:
                yield Code.SUM_AHEAD()
                if source.tree.count > 1 and not source.can.go_wrong:
                    yield Tree.SUM_WAITS()
            if len(levels) < len(m):
                yield Code.SKIPS()
        case Line.POINTERS if len(levels) > 1:
            yield Code.POINTS(last=levels[-1], before_last=levels[-2])
        case Line.POINTERS:
            yield Code.POINTS_NOWHERE()
        case Line.START if not unfilled:
            yield Code.STARTS_FULL(level=first)
        case Line.START if unfilled[-1] == first:
            yield Code.STARTS(level=first)
        case Line.START:
            yield Code.STARTS_ABOVE(last=unfilled[-1], level=first)
        case _:
            yield Code.REPEATS() if start[Cell("i")] else Code.NEVER_REPEATS()
