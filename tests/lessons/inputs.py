"""Find the inputs that are typed in a lesson's code, and other values for them."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from bracing_lib import InputError
from bracing_lib.sections import family, section
from bracing_lib.teaching._runner import Cell

# Text that is an input, besides a section's name: two grades of steel, a terrain, and a grade of bolt.
_CHOICES = {
    "S235": ["S275", "S355"],
    "S355": ["S275", "S235"],
    "III": ["II", "IV", "0"],
    "8.8": ["10.9", "4.6"],
}
# The numbers in these calls are algebra, or lay out a picture or a table.
_NOT_ENGINEERING = re.compile(
    r"(sp|np|plt|rng|lesson)\.|range|min|max|.*\.(subs|diff|mean)$|views\.(table|plot)"
)
_A_CONSTANT = re.compile(r"[A-Z_]{4,}")


@dataclass(frozen=True)
class Input:
    cell: int
    node: ast.Constant
    unit: str = ""
    name: str = ""  # of the variable that it is given to
    keyword: str = ""  # of the argument that it is given to

    @property
    def value(self):
        return self.node.value

    def __str__(self):
        return f"{self.name or self.keyword or '…'} = {self.value} {self.unit}".strip()


def _is_section(text):
    if not re.fullmatch(r"(1/2 )?2?[A-Z]+ \d[\dx.p]*", text):
        return False
    try:
        return bool(section(text))
    except InputError:
        return False


def _is_number(node):
    return isinstance(node, ast.Constant) and type(node.value) in (int, float) and node.value != 0


def _literal(node) -> tuple[ast.Constant, str] | None:
    """With its unit, if the node is one value: 6, -0.3, 6 * u.m, 500 * u.kN / u.m, "S235" or section("RD 25")."""
    if isinstance(node, ast.UnaryOp):
        return _literal(node.operand)
    if isinstance(node, ast.Call) and ast.unparse(node.func) == "section":
        return _literal(node.args[0])
    if isinstance(node, ast.BinOp) and ast.unparse(node.right).startswith("u."):
        found = _literal(node.left)
        return found and (found[0], found[1] or ast.unparse(node.right).removeprefix("u."))
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return (node, "") if node.value in _CHOICES or _is_section(node.value) else None
    return (node, "") if _is_number(node) else None


def _children(node, is_visible) -> Iterator[tuple[ast.AST, dict | None]]:
    """Each with what it is given to; None where a bare number would be a constant of a formula."""
    if isinstance(node, ast.Assign):
        target, value = node.targets[0], node.value
        is_unpacked = isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple)
        for name, each in zip(target.elts, value.elts) if is_unpacked else [(target, value)]:
            yield each, None if _A_CONSTANT.fullmatch(ast.unparse(name)) else {"name": ast.unparse(name)}
    elif isinstance(node, ast.Call) and not _NOT_ENGINEERING.match(ast.unparse(node.func)):
        yield node.func, None
        yield from ((each, {} if is_visible else None) for each in node.args)
        for each in node.keywords:
            is_a_size = _is_number(each.value) and each.value.value > 10
            yield each.value, {"keyword": each.arg} if is_visible or is_a_size else None
    else:
        yield from ((each, None) for each in ast.iter_child_nodes(node))


def _inputs_under(node, cell, is_visible) -> Iterator[Input]:
    for child, given_to in _children(node, is_visible):
        found = _literal(child)
        if not found:
            yield from _inputs_under(child, cell, is_visible)
        elif given_to is not None or found[1] or isinstance(found[0].value, str):
            yield Input(cell, *found, **given_to or {})


def inputs_of(cells: list[Cell]) -> list[Input]:
    """Each quantity, section and named number, folded or not, and each number that a visible cell passes on."""
    return [
        each
        for number, cell in enumerate(cells)
        if cell.kind == "code" and "sources" not in cell.tags
        for each in _inputs_under(ast.parse(cell.source), number, "fold" not in cell.tags)
    ]


def _other_sections(name):
    own = section(name)
    others = sorted(family(own.family), key=lambda each: each.A)
    nearest = [min(others, key=lambda each: abs(each.A - factor * own.A)) for factor in (1.4, 0.6, 2.5)]
    return [each.name for each in nearest if each.name != own.name]


def other_values(typed: Input) -> list:
    """First one that is a little larger, then those that are far enough away to turn a conclusion round."""
    value = typed.value
    if isinstance(value, str):
        found = _CHOICES.get(value) or _other_sections(value)
    elif isinstance(value, int) and not typed.unit:  # a count or a size, and some must stay even
        found = [value + 2 * max(1, value // 10), max(1, value - 2 * max(1, value // 4)), 2 * value]
    else:
        found = [float(f"{factor * value:.3g}") for factor in (1.23, 0.5, 2)]
    return [each for each in dict.fromkeys(found) if each != value]


def with_value(cells: list[Cell], typed: Input, value) -> list[Cell]:
    """A copy of the lesson that has not been run."""
    copy, node = [replace(cell, shown=[]) for cell in cells], typed.node
    lines = copy[typed.cell].source.encode().split(b"\n")  # since ast counts bytes
    line = lines[node.lineno - 1]
    lines[node.lineno - 1] = line[: node.col_offset] + repr(value).encode() + line[node.end_col_offset :]
    copy[typed.cell].source = b"\n".join(lines).decode()
    return copy
