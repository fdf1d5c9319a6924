"""Turn one pass of a loop's body into Z3 terms, refusing any syntax that is not listed here.

Both arms of every ``if`` are executed. ``when`` is the condition under which Python would reach
the node at hand, and each assignment takes effect only under it.
"""

import ast
from collections.abc import Callable
from dataclasses import dataclass

from z3 import And, ArithRef, BoolVal, If, Implies, IntVal, Not, Or


class Refused(Exception):
    """The source says something that the proof does not understand."""


def refuse(node):
    raise Refused(f"The translator does not know `{ast.unparse(node)}`.")


@dataclass(frozen=True)
class List:
    """A list of integers, which shares its cells with no other and never changes length."""

    length: ArithRef
    cell: Callable

    def __getitem__(self, index):
        return self.cell(index)

    def with_cell(self, index, value, when):
        return List(self.length, lambda j: If(And(when, j == index), value, self.cell(j)))


class Pass:
    """What the statements do to these variables, and what must hold for that to be Python's way."""

    def __init__(self, statements, variables):
        self.variables = dict(variables)
        self.yields, self.source, self.dest = IntVal(0), IntVal(-1), IntVal(-1)
        self.indices_in_range = []
        self.reads_are_assigned = []  # no temporary is unbound, or left from an earlier pass
        self.writes_precede_yield = []  # so the caller, and `finally`, see the finished pass
        self._assigned_when = dict.fromkeys(variables, BoolVal(True))
        self._block(statements, BoolVal(True))

    def _block(self, statements, when):
        """Execute them, and return the condition under which control runs off their end."""
        for statement in statements:
            match statement:
                case ast.Assign([ast.Tuple(targets)], ast.Tuple(parts)):
                    if len(targets) != len(parts):
                        refuse(statement)
                    values = [self._number(part, when) for part in parts]
                    for target, value in zip(targets, values, strict=True):
                        self._assign(target, value, when)
                case ast.Assign(targets, expression):
                    value = self._number(expression, when)
                    for target in targets:
                        self._assign(target, value, when)
                case ast.AugAssign(target, operator, operand):
                    value = self._number(ast.BinOp(target, operator, operand), when)
                    self._assign(target, value, when)
                case ast.If(test, yes, no):
                    holds = self._truth(test, when)
                    arms = And(when, holds), And(when, Not(holds))
                    ends = self._block(yes, arms[0]), self._block(no, arms[1])
                    if not all(end.eq(arm) for end, arm in zip(ends, arms, strict=True)):
                        when = Or(ends)  # one of them may `continue`
                case ast.Expr(ast.Yield(pair)) if pair:
                    source, dest = self._pair(pair, when)
                    self.source = If(when, source, self.source)
                    self.dest = If(when, dest, self.dest)
                    self.yields = self.yields + If(when, 1, 0)
                case ast.Continue():
                    when = BoolVal(False)
                case _:
                    refuse(statement)
        return when

    def _assign(self, target, value, when):
        self.writes_precede_yield.append(Implies(when, self.yields == 0))
        match target:
            case ast.Name(name) if name not in self.variables:
                self.variables[name], self._assigned_when[name] = value, when
            case ast.Name(name) if isinstance(self.variables[name], ArithRef):
                self.variables[name] = If(when, value, self.variables[name])
                self._assigned_when[name] = Or(when, self._assigned_when[name])
            case ast.Subscript(ast.Name(name)):
                index = self._index(target, when)
                self.variables[name] = self.variables[name].with_cell(index, value, when)
            case _:
                refuse(target)

    def _index(self, subscript, when):
        cells = self.variables.get(subscript.value.id)
        if not isinstance(cells, List):
            refuse(subscript)
        index = self._number(subscript.slice, when)
        self.indices_in_range.append(Implies(when, And(index >= 0, index < cells.length)))
        return index

    def _number(self, node, when):
        match node:
            case ast.Constant(value) if type(value) is int:
                return IntVal(value)
            case ast.Name(name) if isinstance(self.variables.get(name), ArithRef):
                self.reads_are_assigned.append(Implies(when, self._assigned_when[name]))
                return self.variables[name]
            case ast.Subscript(ast.Name(name)):
                index = self._index(node, when)
                return self.variables[name][index]
            case ast.BinOp(left, ast.Add(), right):
                return self._number(left, when) + self._number(right, when)
            case ast.BinOp(left, ast.Sub(), right):
                return self._number(left, when) - self._number(right, when)
            case ast.UnaryOp(ast.USub(), operand):
                return -self._number(operand, when)
            case ast.IfExp():
                return If(*self._choice(node, self._number, when))
        return refuse(node)

    def _truth(self, node, when):
        """Only here are `and` and `or` known, as elsewhere their value would be an operand."""
        match node:
            case ast.Compare(left, [ast.Eq()], [right]):
                return self._number(left, when) == self._number(right, when)
            case ast.Compare(left, [ast.NotEq()], [right]):
                return self._number(left, when) != self._number(right, when)
            case ast.Compare(left, [ast.Lt()], [right]):
                return self._number(left, when) < self._number(right, when)
            case ast.Compare(left, [ast.Gt()], [right]):
                return self._number(left, when) > self._number(right, when)
            case ast.UnaryOp(ast.Not(), operand):
                return Not(self._truth(operand, when))
            case ast.BoolOp(operator, operands):
                is_and, truths = isinstance(operator, ast.And), []
                for operand in operands:
                    truths.append(self._truth(operand, when))
                    when = And(when, truths[-1] if is_and else Not(truths[-1]))
                return And(truths) if is_and else Or(truths)
            case ast.IfExp():
                return If(*self._choice(node, self._truth, when))
        return self._number(node, when) != 0

    def _pair(self, node, when):
        match node:
            case ast.Tuple([first, second]):
                return self._number(first, when), self._number(second, when)
            case ast.IfExp():
                holds, yes, no = self._choice(node, self._pair, when)
                return If(holds, yes[0], no[0]), If(holds, yes[1], no[1])
        return refuse(node)

    def _choice(self, node, read, when):
        holds = self._truth(node.test, when)
        return holds, read(node.body, And(when, holds)), read(node.orelse, And(when, Not(holds)))
