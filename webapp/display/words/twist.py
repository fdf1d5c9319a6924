"""The commentary on the twist."""

from itertools import pairwise

from webapp.navigation.snapshot import Snapshot
from webapp.text.formats import counted


def describe_twist(now: Snapshot) -> str:
    if now.view.last_twist == 0:
        return "With so few boxes there is nothing to twist: the lexicographic tree has no jumps."
    level = now.view.twist or 0
    steps = now.window
    jumps = sum(not now.source.move(0, *pair).adjacent for pair in pairwise(now.source.rows(steps)))
    where = "" if len(steps) == now.source.tree.count else " in view"
    tally = f"{counted(jumps, 'jump')}{where}"
    if level == 0:
        why = "box changes" if now.view.k is None else "pebble must move"
        return (
            f"The lexicographic tree has {tally}, where more than one {why}. "
            "Step forward to twist it, level by level."
        )
    odd = {path[level].first for path in now.source.tree.paths(steps) if path[level].odd}
    verb = "flips its" if len(odd) == 1 else "flip their"
    flips = f"{counted(len(odd), 'odd node')}{where} {verb} subtrees"
    flips = flips if odd else f"none{where} is odd"
    start = f"Level {level}: the nodes take turns, even then odd, and {flips}."
    if level == now.view.last_twist:
        return f"{start} The tree is fully twisted, and its leaves are a Gray code."
    if jumps:
        return f"{start} That leaves {tally}."
    return f"{start} No jumps are left{where}, but the rule goes on to the last level."
