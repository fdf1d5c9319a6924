"""What has to be proved, in order. A lemma is a fact for the obligations that follow it."""

from z3 import And, If, Implies, Int, IntVal

from tests.proof import first_state, twisted_tree
from tests.proof.invariant import clauses
from tests.proof.solver import J, Obligation, U
from tests.proof.source import local_variables, loop_body
from tests.proof.translator import Pass
from tests.proof.twisted_tree import (
    INPUT,
    Position,
    array,
    b,
    between,
    is_free,
    is_level,
    k,
    least,
    most,
    n,
)


class Argument:
    """A chain of obligations, with the facts and hints gathered so far."""

    def __init__(self, title, facts, hints):
        self.title, self.facts, self.hints, self.obligations = title, [*INPUT, *facts], hints, []

    def show(self, name, goal, *hints, given=()):
        facts, hints = (*self.facts, *given), (*self.hints, *hints)
        self.obligations.append(Obligation(f"{self.title}: {name}", facts, goal, hints))

    def lemma(self, name, goal, *hints):
        self.show(name, goal, *hints)
        self.facts.append(goal)


def obligations(source):
    return [*any_leaf(), *set_up(), *one_pass(source)]


def any_leaf():
    """By induction on the lower level. The claim is empty above J, so the step holds the base."""
    leaf = Position()
    proof = Argument("any leaf", [leaf.fits_the_boxes], [U])
    hypothesis = [lambda: leaf.is_monotone(J, U)]
    proof.show("is monotone", lambda: leaf.is_monotone(J, U + 1), given=hypothesis)
    return proof.obligations


def set_up():
    """The first state holds the first leaf, and satisfies the invariant there."""
    first, before, last = Position(), first_state.before, first_state.last_with_room
    hints = [J, J + 1, J - 1, last, last + 1, n - 1, n, n + 1, IntVal(1)]
    proof = Argument("set-up", first_state.DEFINITIONS, hints)

    def running_total(j):
        return Implies(between(0, j, n), before(j) == most(k - b(j + 1), 0))

    # By induction again, with the base inside the step.
    proof.show("running total", running_total, given=[lambda: running_total(J - 1)])
    proof.facts += [
        running_total,
        # These only name the parts of the position.
        lambda j: Implies(is_level(j), first.a(j) == first_state.first_vector(j)),
        lambda j: Implies(between(1, j, n + 1), first.r(j) == k - before(j - 1)),
        twisted_tree.first_directions(first),
    ]
    proof.lemma("places every pebble", first.places_every_pebble)
    proof.lemma("fits the boxes", first.fits_the_boxes)
    proof.lemma("is the first leaf", twisted_tree.first_labels(first))
    proof.facts += [first.is_monotone, *first.definitions()]
    proof.hints += [first.F, first.F + 1, first.pivot, first.T(J), first.T(first.F)]
    for name, clause in clauses(first, local_variables(first_state.first_state())).items():
        proof.show(f"clause {name}", clause)
    return proof.obligations


def any_state():
    names = ("a", "d", "sum", "up", "up1", "down", "solve", "mark")
    return first_state.state_of(Int("state.i"), **{name: array(f"state.{name}") for name in names})


def one_pass(source):
    """From any state that satisfies the invariant, a pass makes the tree's move and restores it."""
    old, new, before = Position(), Position("'"), local_variables(any_state())
    run = Pass(loop_body(source), before)
    i, F, last_free = old.pivot, old.F, old.L(old.F + 1)
    facts = [old.places_every_pebble, old.fits_the_boxes, old.is_monotone, *old.definitions()]
    facts += [*clauses(old, before).values(), lambda: before["i"] != 0]
    hints = [J, J + 1, i, i + 1, i - 1, F, F + 1, n - 1, n, n + 1, IntVal(1), IntVal(0)]
    proof = Argument("pass", facts, [*hints, old.T(F), last_free, last_free + 1])

    solution = before["solve"][i]
    proof.lemma("free levels are 1 to F", lambda j: is_free(j, old.r(j)) == between(1, j, F))
    proof.lemma("done below the pivot", lambda j: Implies(between(i + 1, j, F), old.is_done(j)))
    proof.lemma("solved below the pivot", lambda: And(i > 0, i < solution, solution <= n))
    _runs_and_yields(proof, run, before)
    _makes_the_move(proof, old, new, solution, run.variables["a"])
    _lands(proof, old, new, solution)
    _restores_the_invariant(proof, old, new, run.variables)
    return proof.obligations


def _runs_and_yields(proof, run, before):
    after, source, dest = run.variables, run.source, run.dest

    def input_is_unchanged(j):
        scalars = (after[name] == before[name] for name in ("k", "bottom"))
        return And(*scalars, *(after[name][j] == before[name][j] for name in ("m", "beyond")))

    def yields_its_move(j):
        moved = after["a"][j] == before["a"][j] - If(j == source, 1, 0) + If(j == dest, 1, 0)
        return And(between(0, source, n - 1), between(0, dest, n - 1), source != dest, moved)

    proof.show("indices are in range", lambda: And(run.indices_in_range))
    proof.show("assigns before reading", lambda: And(run.reads_are_assigned))
    proof.show("leaves the input alone", input_is_unchanged)
    proof.show("yields once, at its end", lambda: And(run.yields == 1, *run.writes_precede_yield))
    proof.show("yields the move it made", yields_its_move)


def _makes_the_move(proof, old, new, solution, a):
    def left(j):
        return old.r(j) - If(between(old.pivot + 1, j, solution), old.D(old.pivot), 0)

    # These only name the parts of the new position. That r' suits a' is among the lemmas.
    proof.facts += [
        lambda j: Implies(is_level(j), new.a(j) == a[j - 1]),
        lambda j: Implies(between(1, j, n + 1), new.r(j) == left(j)),
        twisted_tree.moved_directions(old, new),
    ]
    proof.lemma("places every pebble", new.places_every_pebble)
    proof.lemma("fits the boxes", new.fits_the_boxes)
    proof.lemma("makes the tree's move", twisted_tree.moved_labels(old, new))
    proof.facts += [new.is_monotone, *new.definitions()]


def _lands(proof, old, new, solution):
    """Lemmas that give the new position's F, A, L and pivot in terms of the old."""
    i, F, last_free = old.pivot, new.F, old.L(old.F + 1)
    proof.hints += [F, F + 1]
    proof.lemma("new F", lambda: If(last_free == old.F, least(solution, n - 1), last_free) == F)
    proof.lemma("new free levels", lambda j: is_free(j, new.r(j)) == between(1, j, F))
    proof.lemma(
        "new done levels", lambda j: Implies(j != i, new.is_done(j) == And(j < i, old.is_done(j)))
    )
    proof.lemma(
        "new A", lambda j: Implies(between(1, j, i), new.A(j) == old.A(j)), old.A(J), new.A(J)
    )
    hints = old.A(J), old.L(J), new.L(J)
    proof.lemma("new L", lambda j: Implies(between(1, j, i), new.L(j) == old.L(j)), *hints)
    proof.hints += [old.A(i), old.L(i), old.L(i) + 1, new.pivot, new.A(i + 1), new.L(i + 1)]
    proof.lemma("new pivot", lambda: new.pivot == If(And(i == F, new.is_done(i)), old.A(i), F))


def _restores_the_invariant(proof, old, new, after):
    run_ends = [old.A(J + 1), new.A(J + 1), old.L(J + 1), new.L(J + 1)]
    hints = {
        "3 unplaced": [old.A(J), new.A(J)],
        "4 up": run_ends,
        "5 up1": run_ends,
        "5 cut": run_ends,
        "6 links": [old.T(J), new.T(J)],
        "6 marks": [new.T(new.F)],
        "7 crossing": [new.T(new.F), old.T(new.F)],
    }
    for name, clause in clauses(new, after).items():
        proof.show(f"clause {name}", clause, *hints.get(name, []))
