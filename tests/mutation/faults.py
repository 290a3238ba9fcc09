"""Every fault that can be planted in a formula or a constraint: a sign, a unit, a lost term."""

import ast
import copy
from dataclasses import dataclass
from pathlib import Path

import cotejo

PACKAGE = Path(cotejo.__file__).parent
FORMULAS_AND_CONSTRAINTS = (
    "market/*.py",
    "market/*/*.py",
    "award/hourly.py",
    "audit/checker/rules.py",
    "audit/checker/costs.py",
    "audit/constraints/capacity.py",
    "audit/constraints/energy.py",
    "audit/constraints/limits.py",
    "audit/relation_kinds.py",
)
_OPPOSITE = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.LtE: ast.GtE, ast.GtE: ast.LtE}
_OPPOSITE_SENSE = {"at_most": "at_least", "at_least": "at_most"}
_NOT_NUMBERS = (ast.JoinedStr, ast.List, ast.ListComp, ast.Tuple, ast.Set, ast.SetComp)


@dataclass(frozen=True)
class Fault:
    path: Path
    line: int
    kind: str
    before: str
    after: str
    source: str
    """The whole module, with the fault in it."""

    def __str__(self):
        place = f"{self.path.relative_to(PACKAGE)}:{self.line}"
        return f"{place}: {self.kind}: {self.before[:90]} → {self.after[:90]}"


def all_faults():
    paths = [path for pattern in FORMULAS_AND_CONSTRAINTS for path in sorted(PACKAGE.glob(pattern))]
    return [fault for path in paths for fault in faults_in(path)]


def faults_in(path):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    for parent, node in _nodes(tree):
        for kind, wrong in _changes(parent, node):
            # The copy takes `wrong` for the copy of `node`.
            source = ast.unparse(copy.deepcopy(tree, {id(node): wrong}))
            yield Fault(path, node.lineno, kind, ast.unparse(node), ast.unparse(wrong), source)


def _nodes(parent):
    for node in ast.iter_child_nodes(parent):
        if not isinstance(node, ast.JoinedStr | ast.Raise):  # wording is no formula
            yield parent, node
            yield from _nodes(node)


def _changes(parent, node):
    match node:
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right) if _numeric(left, right):
            yield "sign", ast.BinOp(left, _OPPOSITE[type(sign)](), right)
            yield "dropped term", left
        case ast.BinOp(left, ast.Mult() | ast.Div() | ast.Pow(), right) if _numeric(left, right):
            if _is_unit(left) or _is_unit(right):
                yield "unit factor", ast.BinOp(node, ast.Mult(), ast.Constant(10))
            else:
                yield "dropped term", left
        case ast.UnaryOp(ast.USub(), operand) if not isinstance(parent, ast.Subscript | ast.Slice):
            yield "sign", operand
        case ast.Compare(left, [ast.LtE() | ast.GtE() as sign], rest) if isinstance(
            parent, ast.Tuple
        ):
            yield "sign", ast.Compare(left, [_OPPOSITE[type(sign)]()], rest)
        case ast.Constant(str(sense)) if sense in _OPPOSITE_SENSE and isinstance(parent, ast.Call):
            yield "sign", ast.Constant(_OPPOSITE_SENSE[sense])
        case ast.Yield() | ast.YieldFrom():
            yield "dropped rule", ast.YieldFrom(ast.Tuple([], ast.Load()))


def _numeric(*operands):
    return not any(
        isinstance(operand, _NOT_NUMBERS) or isinstance(getattr(operand, "value", None), str)
        for operand in operands
    )


def _is_unit(operand):
    if isinstance(operand, ast.Constant):
        return operand.value > 1
    return isinstance(operand, ast.Name) and operand.id.isupper()
