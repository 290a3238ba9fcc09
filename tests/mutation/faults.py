"""Every fault that can be planted in a module's functions: a sign, a unit, a lost term or rule."""

import ast
from dataclasses import dataclass
from pathlib import Path

_OPPOSITE = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.LtE: ast.GtE,
    ast.GtE: ast.LtE,
    ast.Lt: ast.Gt,
    ast.Gt: ast.Lt,
}
_OPPOSITE_SENSE = {"at_most": "at_least", "at_least": "at_most"}
_NOT_NUMBERS = (ast.JoinedStr, ast.List, ast.ListComp, ast.Tuple, ast.Set, ast.SetComp)


@dataclass(frozen=True)
class Fault:
    path: Path
    kind: str
    right: ast.AST
    wrong: ast.AST

    @property
    def place(self):
        return span(self.right)

    @property
    def change(self):
        return f"{ast.unparse(self.right)} → {ast.unparse(self.wrong)}"

    def __str__(self):
        return f"{self.path}:{self.right.lineno}: {self.kind}: {self.change}"


def span(node):
    """Tells an expression or a statement from the others of its module."""
    return type(node).__name__, node.lineno, node.col_offset, node.end_lineno, node.end_col_offset


def faults_in(path):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    return [
        Fault(path, kind, node, wrong)
        for parent, node in _nodes(tree, in_function=False)
        for kind, wrong in _changes(parent, node)
    ]


def _nodes(parent, in_function):
    in_function = in_function or isinstance(parent, ast.FunctionDef | ast.Lambda)
    for node in ast.iter_child_nodes(parent):
        if not isinstance(node, ast.JoinedStr | ast.Raise | ast.arguments):  # these hold no formula
            if in_function:
                yield parent, node
            yield from _nodes(node, in_function)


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
        case ast.AugAssign(_, ast.Add() | ast.Sub() | ast.Mult() | ast.Div()):
            yield "dropped term", ast.Pass()
        case ast.UnaryOp(ast.USub(), operand) if not isinstance(parent, ast.Subscript | ast.Slice):
            yield "sign", operand
        case ast.Compare(left, [sign], rest) if type(sign) in _OPPOSITE:
            yield "sign", ast.Compare(left, [_OPPOSITE[type(sign)]()], rest)
        case ast.Constant(str(sense)) if sense in _OPPOSITE_SENSE and isinstance(parent, ast.Call):
            yield "sign", ast.Constant(_OPPOSITE_SENSE[sense])
        case ast.Yield() | ast.YieldFrom():
            yield "dropped rule", ast.Constant(None)


def _numeric(*operands):
    return not any(
        isinstance(operand, _NOT_NUMBERS) or isinstance(getattr(operand, "value", None), str)
        for operand in operands
    )


def _is_unit(operand):
    if isinstance(operand, ast.Constant):
        return operand.value > 1
    return isinstance(operand, ast.Name) and operand.id.isupper()
