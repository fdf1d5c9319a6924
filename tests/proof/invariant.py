"""The invariant: what the loop's variables say about the position, at each test of ``while i``.

``twisted_tree.Position`` defines the words. A cell that no clause names may hold any integer.
"""

from z3 import And, If, Implies, Not, Or

from tests.proof.twisted_tree import b, between, is_level, last_label, least, most, n


def clauses(position, variables):
    """Each clause as a fact, under its number and name."""
    names = ("i", "a", "d", "unplaced", "up", "up1", "down", "solve", "mark")
    i, a, d, unplaced, up, up1, down, solve, mark = (variables[name] for name in names)
    F, A, L, T, r, pivot = (
        position.F,
        position.A,
        position.L,
        position.T,
        position.r,
        position.pivot,
    )

    def ends_a_run(j):
        """Whether j is the foot of a run that stops short of F."""
        return And(position.is_done(j), position.is_open(j + 1))

    def is_cut(j):
        """Whether the opposite path of the run ending at j has free levels, but not j + 1."""
        return And(L(j + 1) > A(j + 1), Not(position.is_free_opposite(j + 1, j + 1)))

    def i_is_the_pivot():
        return i == pivot

    def a_is_the_leaf(j):
        return Implies(is_level(j), a[j - 1] == position.a(j))

    def d_is_the_next_direction(j):
        return Implies(between(0, j, n), d[j] == position.next_direction(j))

    def unplaced_is_what_is_left_at_the_next_move(j):
        left = r(j) - If(position.is_done(j), position.next_direction(A(j)), 0)
        return Implies(between(1, j, n - 1), unplaced[j] == least(most(left, 1), b(j) - 1))

    def up_skips_each_run(j):
        return Implies(between(0, j, n), up[j] == If(ends_a_run(j), A(j + 1), j))

    def up1_skips_to_the_cut(j):
        top = If(is_cut(j), L(j + 1), A(j + 1))
        return Implies(between(0, j, n), up1[j] == If(ends_a_run(j), top, j))

    def down_leads_to_the_cut(j):
        leads = And(down[A(j + 1)] == L(j + 1), mark[L(j + 1)] == 0)
        return Implies(And(ends_a_run(j), is_cut(j)), leads)

    def stops_are_linked(j):
        linked = And(solve[j] == T(j), down[j] == least(T(j), n - 1))
        return Implies(Or(j == F, j == n - 1, position.is_stop(j)), linked)

    def stops_are_marked(j):
        done_foot, bottom = And(j == F, pivot < F), And(j == n - 1, Or(pivot < F, T(F) < n))
        return Implies(Or(position.is_stop(j), done_foot, bottom), mark[j] == 1)

    def crossing_is_prepared():
        """The run under the pivot has said which box makes up the difference, and where to land."""
        opposite_label = last_label(F, r(F) - position.next_direction(pivot), position.D(F))
        solution, landing = If(opposite_label != position.a(F), F, T(F)), L(F + 1)
        lands_early = And(
            down[landing] == F,
            Implies(landing > pivot, And(down[pivot] == landing, mark[landing] == 0)),
        )
        lands = If(landing == F, down[pivot] == least(solution, n - 1), lands_early)
        return Implies(And(pivot > 0, pivot < F), And(solve[pivot] == solution, lands))

    return {
        "1 i": i_is_the_pivot,
        "1 a": a_is_the_leaf,
        "2 d": d_is_the_next_direction,
        "3 unplaced": unplaced_is_what_is_left_at_the_next_move,
        "4 up": up_skips_each_run,
        "5 up1": up1_skips_to_the_cut,
        "5 cut": down_leads_to_the_cut,
        "6 links": stops_are_linked,
        "6 marks": stops_are_marked,
        "7 crossing": crossing_is_prepared,
    }
