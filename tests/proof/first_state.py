"""``set_up``'s result for every input in the proof's scope. It is transcribed, not read."""

from types import SimpleNamespace

from z3 import And, If, Implies, Int, IntVal, Or

from tests.proof.translator import List
from tests.proof.twisted_tree import array, b, between, is_level, k, least, m, most, n

before = array("before")
last_with_room = Int("last_with_room")

DEFINITIONS = (
    lambda: before(0) == 0,
    lambda j: Implies(is_level(j), before(j) == before(j - 1) + first_vector(j)),
    lambda: is_level(last_with_room),
    lambda: Or(first_vector(last_with_room) < m(last_with_room), last_with_room == 1),
    lambda j: Implies(And(last_with_room < j, j <= n), first_vector(j) >= m(j)),
)


def first_vector(j):
    return least(m(j), most(k - b(j + 1), 0))


def state_of(i, **cells):
    """A state for the input, whose lists run over levels 0 to n + 1."""
    lists = {name: List(n + 2, cell) for name, cell in dict(cells, m=m, b=b).items()}
    return SimpleNamespace(n=n, k=k, i=i, **lists)


def first_state():
    def padded(cell):
        return lambda j: If(is_level(j), cell(j), 0)

    i0 = least(last_with_room, n - 1)
    return state_of(
        i=i0,
        a=padded(first_vector),
        d=padded(lambda j: If(j <= i0, 1, -1)),
        sum=padded(lambda j: before(j - 1) + If(j > i0, 1, 0)),
        up=padded(lambda j: j),
        up1=padded(lambda j: j),
        down=padded(lambda j: If(j < n, n - 1, 0)),
        solve=lambda j: If(between(0, j, n), n, 0),
        mark=lambda _: IntVal(0),
    )
