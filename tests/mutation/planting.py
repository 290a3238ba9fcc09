"""Changes the functions of an imported module, in memory. No file is touched."""

import ast
import gc
from collections import defaultdict
from types import CodeType, FunctionType

from mutation.faults import span


def live_functions():
    """Every function that exists in this process, by the file that defines it."""
    found = defaultdict(list)
    for each in gc.get_objects():
        if type(each) is FunctionType:
            found[each.__code__.co_filename].append(each)
    return found


def plant(fault, functions):
    _rewrite(fault.path, functions, {fault.place: (ast.Constant(True), fault.wrong)})


def watch(path, faults, functions):
    """A set that gains the place of each of a module's faults when the code there is run."""
    reached = set()
    for function in functions:
        function.__globals__["_reach"] = reached.add
    switches = {}
    for fault in faults:
        note = ast.parse(f"_reach({fault.place})", mode="eval").body
        nothing = ast.Pass() if isinstance(fault.right, ast.stmt) else ast.Constant(None)
        switches[fault.place] = ast.increment_lineno(note, fault.right.lineno - 1), nothing
    _rewrite(path, functions, switches)
    return reached


class _Switches(ast.NodeTransformer):
    """Writes `other if test else node`. The node stays, so a function keeps its closure."""

    def __init__(self, switches):
        self.switches = switches

    def visit(self, node):
        self.generic_visit(node)
        if not isinstance(node, ast.expr | ast.stmt) or span(node) not in self.switches:
            return node
        test, other = self.switches[span(node)]
        if isinstance(node, ast.stmt):
            return ast.copy_location(ast.If(test, [other], [node]), node)
        return ast.copy_location(ast.IfExp(test, other, node), node)


def _rewrite(path, functions, switches):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    before = _codes(tree, path)
    after = _codes(ast.fix_missing_locations(_Switches(switches).visit(tree)), path)
    for function in functions:
        # Two lambdas may share a line, hence the position. A module edited since its import fails.
        key = _key(function.__code__)
        function.__code__ = after[key][before[key].index(function.__code__)]


def _codes(tree, path):
    found, left = defaultdict(list), [compile(tree, str(path), "exec", dont_inherit=True)]
    for code in left:
        found[_key(code)].append(code)
        left += [inner for inner in code.co_consts if isinstance(inner, CodeType)]
    return found


def _key(code):
    return code.co_qualname, code.co_firstlineno
