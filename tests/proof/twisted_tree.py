"""What the loop is meant to do: the input, a position in the twisted tree, and the tree's move.

n is a symbol and each array is an unknown function, so nothing here has a size. A *fact* is a
Python function of no, one or two levels, and is meant for all integers.
"""

from z3 import And, Function, If, Implies, Int, Ints, IntSort, Not, Or


def array(name):
    return Function(name, IntSort(), IntSort())


n, k = Ints("n k")
m, b = array("m"), array("b")  # b(j) = m(j) + … + m(n)

INPUT = (
    lambda: And(n >= 2, k > 0, k < b(1), b(n + 1) == 0),
    lambda j: Implies(is_level(j), And(m(j) >= 1, b(j) == m(j) + b(j + 1), b(j + 1) >= 0)),
)


def least(x, y):
    return If(x < y, x, y)


def most(x, y):
    return If(x > y, x, y)


def between(low, j, high):
    return And(low <= j, j <= high)


def is_level(j):
    return between(1, j, n)


def is_free(j, left):
    """Whether box j has a choice, with this many pebbles left for it and those after it."""
    return And(between(1, j, n - 1), left > 0, left < b(j))


def last_label(j, left, direction):
    """Where box j ends up, going in this direction through its choices."""
    return If(direction > 0, least(left, m(j)), most(left - b(j + 1), 0))


class Position:
    """A leaf ``a``, with r(j) pebbles left before box j, and a direction D(j) = ±1 for each level.

    - The free levels are 1…F. Below them is the *tail*, where D is that of the next siblings.
    - A(j) is the deepest open level above j, or 0. The *pivot* is the deepest of all, or 0.
    - A *run* is a maximal block of done levels under an open level p, or under 0. Its *opposite
      path* is the one taken when p next moves.
    - L(j) is the deepest level between A(j) and j that is free on that path, or else A(j).
    - T(j) is the first stop below j, or n.
    """

    def __init__(self, tag=""):
        self.a, self.r, self.D, self.A, self.L, self.T = (array(name + tag) for name in "arDALT")
        self.F = Int("F" + tag)
        self.pivot = self.A(self.F + 1)

    def is_done(self, j):
        """Free, and at a last child."""
        return And(is_free(j, self.r(j)), self.a(j) == last_label(j, self.r(j), self.D(j)))

    def is_open(self, j):
        """Free, with a sibling still to come."""
        return And(is_free(j, self.r(j)), self.a(j) != last_label(j, self.r(j), self.D(j)))

    def is_stop(self, j):
        """Whether a pebble sent into an empty tail, or a gap into a full one, can settle at j."""
        return And(j > self.F, j < n, self.D(j) == If(self.r(j) == 0, -1, 1))

    def is_free_opposite(self, j, level):
        """Whether the level is free on the path taken when A(j) next moves."""
        return is_free(level, self.r(level) - self.next_direction(self.A(j)))

    def next_direction(self, j):
        return If(j == 0, 0, If(self.is_done(j), -self.D(j), self.D(j)))

    def places_every_pebble(self):
        return And(self.r(1) == k, self.r(n + 1) == 0)

    def fits_the_boxes(self, j):
        a, r, D = self.a, self.r, self.D
        fits = And(between(0, a(j), m(j)), r(j + 1) == r(j) - a(j), Or(D(j) == 1, D(j) == -1))
        return Implies(is_level(j), fits)

    def is_monotone(self, j, t):
        """Neither the pebbles left nor the gaps left grow on the way down."""
        r = self.r
        return Implies(
            And(j >= 1, j <= t, t <= n + 1), And(r(t) <= r(j), b(t) - r(t) <= b(j) - r(j))
        )

    def definitions(self):
        """The facts that define F, A, L and T: each has its property, and no nearer level does."""
        F, A, L, T, r = self.F, self.A, self.L, self.T, self.r
        opposite = self.is_free_opposite
        return (
            lambda: is_free(F, r(F)),
            lambda j: Implies(j > F, Not(is_free(j, r(j)))),
            lambda j: Implies(is_level(j), And(A(j) < j, Or(A(j) == 0, self.is_open(A(j))))),
            lambda j, t: Implies(And(is_level(j), A(j) < t, t < j), Not(self.is_open(t))),
            lambda j: Implies(
                is_level(j), And(A(j) <= L(j), L(j) < j, Or(L(j) == A(j), opposite(j, L(j))))
            ),
            lambda j, t: Implies(And(is_level(j), L(j) < t, t < j), Not(opposite(j, t))),
            lambda j: Implies(
                between(1, j, n - 1), And(j < T(j), Or(T(j) == n, self.is_stop(T(j))))
            ),
            lambda j, t: Implies(And(between(1, j, n - 1), j < t, t < T(j)), Not(self.is_stop(t))),
        )


def first_directions(first):
    """At the first leaf, D is +1 down to F and then −1."""
    return lambda j: Implies(is_level(j), first.D(j) == If(j <= first.F, 1, -1))


def first_labels(first):
    """The first leaf gives each box as few pebbles as it can."""
    return lambda j: Implies(is_level(j), first.a(j) == last_label(j, first.r(j), -1))


def moved_directions(old, new):
    """The tree's move reverses the free levels below the pivot."""
    return lambda j: Implies(
        is_level(j), new.D(j) == If(And(old.pivot < j, j <= old.F), -old.D(j), old.D(j))
    )


def moved_labels(old, new):
    """The tree's move takes the pivot's next sibling, and first children below it."""

    def label(j):
        first_child = last_label(j, new.r(j), -new.D(j))
        return If(j < old.pivot, old.a(j), If(j == old.pivot, old.a(j) + old.D(j), first_child))

    return lambda j: Implies(is_level(j), new.a(j) == label(j))
