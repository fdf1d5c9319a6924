"""A sentence for each line of Algorithm 1, with the values it really used."""

from engine.tracing.events import Cell
from engine.tracing.programs.generic import Line
from webapp.display.words.claims import Said
from webapp.sources.source import Source


def explain_line(source: Source, step: int, at: int) -> Said:
    trace = source.program.trace(step)
    event, after = trace.event(at), trace.values_after(at)
    if event.line == Line.LAST_OUTPUT:
        return Said("Output a. That was the last combination.")
    i, last = trace.events[0].level, after[Cell("n")]
    a, p, up = (after[Cell(name, i)] for name in ("a", "p", "up"))
    finished = any(other.line == Line.PASS_UP for other in trace.events)
    match event.line:
        case Line.OUTPUT:
            return Said(f"Output a. Level {i} is the pivot of the next move.")
        case Line.CROSS:
            way = "down, and gives a pebble to" if p else "up, and takes a pebble from"
            return Said(f"p[{i}] = {p}, so box {i} counts {way} the pile. It now holds {a}.")
        case Line.RESET_UP:
            return Said(f"up[{i}] = {i}, for as long as this node has a sibling still to visit.")
        case Line.LAST_CHILD if finished:
            return Said(f"Box {i} is {'empty' if p else 'full'}, so this node is a last child.")
        case Line.LAST_CHILD:
            return Said(f"Box {i} can go on counting {'down' if p else 'up'} from {a}.")
        case Line.PASS_UP if up:
            return Said(f"up[{i}] = {up}: the nearest level above with a sibling still to visit.")
        case Line.PASS_UP:
            return Said(f"up[{i}] = 0: no level above has a sibling still to visit.")
        case Line.FLIP:
            return Said(f"p[{i}] = {p}: if box {i} moves again, it counts {'down' if p else 'up'}.")
        case Line.GO_ON if i < last:
            return Said(f"Go down to the last level, {last}, which moves next.")
        case Line.GO_ON if up == i:
            return Said(f"up[{i}] = {i}, so the last level moves again.")
        case Line.GO_ON if up:
            return Said(f"Go up in one jump to level up[{i}] = {up}, which moves next.")
        case Line.GO_ON:
            return Said(f"up[{i}] = 0: no level can move any more.")
    return Said("i is not 0, so the loop goes on." if after[Cell("i")] else "i = 0: the loop ends.")
