"""What the proof takes on trust, held against Python itself. `scripts/prove` runs the proof."""

import pytest
import z3

from engine.algorithm2.loop import run
from engine.algorithm2.state import set_up
from tests.proof import first_state
from tests.proof.obligations import any_state
from tests.proof.solver import at
from tests.proof.source import local_variables, loop_body, source_of_run
from tests.proof.translator import List, Pass, Refused

INPUTS = [((2, 2), 2), ((1, 2, 2, 1, 1), 4), ((1, 3, 1, 1, 1, 1), 4), ((3, 1, 2), 1)]


def equations(symbolic, real):
    """That each symbolic variable has the real one's value, and each list its length."""
    for name, variable in symbolic.items():
        if isinstance(variable, List):
            yield variable.length == len(real[name])
            yield from (variable[z3.IntVal(j)] == cell for j, cell in enumerate(real[name]))
        elif name != "state":
            yield variable == real[name]


def model_of(*facts):
    solver = z3.SimpleSolver()
    assert solver.check(*facts) == z3.sat
    return solver.model()


def value(model, term):
    if isinstance(term, List):
        return [value(model, term[z3.IntVal(j)]) for j in range(value(model, term.length))]
    return model.eval(term).as_long()


@pytest.mark.parametrize(("m", "k"), INPUTS)
def test_a_symbolic_pass_is_a_real_pass(m, k):
    symbols = any_state()
    before = local_variables(symbols)
    symbolic = Pass(loop_body(source_of_run()), before)
    state = set_up(m, k)
    while state.i:
        model = model_of(*equations(vars(symbols), vars(state)))
        moves = run(state, list(state.vector))
        move = next(moves)
        real = dict(moves.gi_frame.f_locals)
        moves.close()
        shared = (real.keys() | before.keys()) - {"state"}
        after = {name: value(model, symbolic.variables[name]) for name in shared}
        assert after == {name: real[name] for name in shared}
        assert (value(model, symbolic.source), value(model, symbolic.dest)) == move
        assert value(model, symbolic.yields) == 1
        assert (state.i, list(state.vector)) == (after["i"], after["a"])
        assert [k - placed for placed in state.sum] == after["unplaced"]


@pytest.mark.parametrize(("m", "k"), INPUTS)
def test_the_transcribed_first_state_is_the_real_one(m, k):
    real, symbolic = set_up(m, k), vars(first_state.first_state())
    given = {name: symbolic[name] for name in ("n", "k", "m", "b")}
    levels = [z3.IntVal(j) for j in range(len(m) + 2)]
    solver = z3.SimpleSolver()
    solver.add(*equations(given, vars(real)))
    solver.add([at(fact, [j]) for fact in first_state.DEFINITIONS for j in levels])
    assert solver.check() == z3.sat
    assert solver.check(z3.Not(z3.And(*equations(symbolic, vars(real))))) == z3.unsat


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("state.up, state.up1", "state.up, state.up"),
        ("state.b[1:]", "state.b[:]"),
        ("while i:", "while i > 1:"),
        ("state.i = i", "state.i = 0"),
        ("continue", "break"),
        ("d[i] = -step", "d[i] = -1 * step"),
        ("d[i] = -step", "d[i] = step or 1"),
        ("d[i] = -step", "d[i:] = step"),
        ("d[i] = -step", "d = up"),
        ("d[i] = -step", "state = 0"),
        ("d[i] = -step", "d[i] = unknown"),
        ("if lower1 == upper1:", "if lower1 == upper1 == 0:"),
    ],
)
def test_edits_that_the_proof_cannot_follow_are_refused(old, new):
    with pytest.raises(Refused):
        Pass(loop_body(source_of_run().replace(old, new)), local_variables(any_state()))
