"""Read the loop that users run from its source, and pin every other line of ``run``."""

import ast
import inspect
from difflib import unified_diff

from engine.algorithm2 import loop
from tests.proof.translator import List, Refused

# If these lines have to change, `local_variables` must change with them.
AROUND_THE_BODY = """
def run(state: State, a: list[int]) -> Generator[Move, None, None]:
    m, d, up, up1 = state.m, state.d, state.up, state.up1
    down, solve, mark = state.down, state.solve, state.mark
    k, i, bottom, beyond = state.k, state.i, state.n - 1, state.b[1:]
    unplaced = [k - placed for placed in state.sum]
    try:
        while i:
            ...
    finally:
        state.i = i
        state.a[1:-1] = a
        state.sum[:] = [k - left for left in unplaced]
"""


def local_variables(state):
    """What the pinned lines hand to the loop, when ``a`` is the state's vector."""
    aliases = ("m", "d", "up", "up1", "down", "solve", "mark", "k", "i")
    return {name: getattr(state, name) for name in aliases} | {
        "state": state,  # neither a number nor a list, so the body may not touch it
        "a": List(state.a.length - 2, lambda j: state.a[j + 1]),
        "bottom": state.n - 1,
        "beyond": List(state.b.length - 1, lambda j: state.b[j + 1]),
        "unplaced": List(state.sum.length, lambda j: state.k - state.sum[j]),
    }


def source_of_run():
    return inspect.getsource(loop.run)


def loop_body(source):
    """The statements of the ``while``, provided that all around them is as pinned."""
    (function,) = ast.parse(source).body
    if ast.get_docstring(function):
        del function.body[0]
    body = None
    if found := next((node for node in ast.walk(function) if isinstance(node, ast.While)), None):
        body, found.body = found.body, ast.parse("...").body
    pinned, actual = (ast.unparse(t).splitlines() for t in (ast.parse(AROUND_THE_BODY), function))
    if actual != pinned:
        changes = "\n".join(unified_diff(pinned, actual, "pinned", "actual", lineterm=""))
        raise Refused(f"The lines around the loop's body have changed.\n{changes}")
    return body
