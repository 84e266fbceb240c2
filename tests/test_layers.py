"""Imports run one way, as docs/architecture.md lays out."""

import ast
import graphlib
import re

from tests.support import ROOT

# A module may import from its own folder and from those before it.
ORDER = [
    "_inputs", "_course", "units", "sections", "eurocode", "analysis",
    "models._members", "models._joints", "models._bracings", "models._roofs", "models._site",
    "models._frames", "models._hall", "models._verdict", "models",
    "published",
    "views._canvas", "views._figures", "views._scene", "views._maths",
    "views.explorers._gate", "views.explorers._explorer", "views._game", "views.explorers", "views._report", "views._frontends",
    "views._game.widget", "views._studio", "views._glossary", "views._in_browser", "views",
    "teaching",
    *(f"teaching.homework.{name}" for name in
      ("_sets", "_readers", "_handouts", "_marking", "_sites", "_notebooks")),
    "teaching._revision.revision", "teaching.homework", "teaching._revision",
    "_commands", "cli", "__main__",
]  # fmt: skip
# The first folder that may use each heavy library.
FIRST_USE = {
    "matplotlib": "views._canvas",
    "jinja2": "views._canvas",
    "sympy": "views._maths",
    "handcalcs": "views._maths",
    "IPython": "views._maths",
    "markdown_it": "views._frontends",
    "ipywidgets": "views._frontends",
    "anywidget": "views._frontends",
}
PACKAGE = ROOT / "bracing_lib"
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in PACKAGE.rglob("*.py")
}


def imports(module):
    """Every module that is imported anywhere in it, inside functions too."""
    found = set()
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{module} has a relative import"
            inner = [f"{node.module}.{alias.name}" for alias in node.names]
            found |= {name if name in MODULES else node.module for name in inner}
    return found


def rank(module):
    if module == "bracing_lib":
        return 0
    name = module.removeprefix("bracing_lib.")
    return ORDER.index(max((f for f in ORDER if f"{name}.".startswith(f"{f}.")), key=len))


def test_no_module_imports_from_a_later_folder():
    upwards = [
        (module, used)
        for module in MODULES
        for used in imports(module)
        if used in MODULES and rank(used) > rank(module)
    ]
    assert upwards == []


def test_heavy_libraries_stay_out_of_the_earlier_folders():
    early = [
        (module, used)
        for module in MODULES
        for used in imports(module)
        if rank(module) < ORDER.index(FIRST_USE.get(used.partition(".")[0], ORDER[0]))
    ]
    assert early == []


def test_there_is_no_circle():
    graph = {module: imports(module) & MODULES.keys() for module in MODULES}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(MODULES)


def test_no_module_reaches_into_anothers_private_attributes():
    pythons_own = {"_replace", "_asdict", "_fields"}  # of a named tuple
    reaching = []
    for module, path in MODULES.items():
        attributes = [
            node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Attribute)
        ]
        own = {
            node.attr for node in attributes if ast.unparse(node.value) in ("self", "super()")
        } | pythons_own
        private = {node.attr for node in attributes if re.fullmatch(r"_\w*[^_]", node.attr)}
        reaching += [(module, name) for name in private - own]
    assert reaching == []


def test_only_a_kind_of_frame_knows_which_kind_it_is():
    asking = re.compile(r"\b(if|not|and|or) [\w.]+\.i_girder\b|isinstance\(.*(Truss|Girder)Frame")
    files = [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.j2")]
    assert [path.name for path in files if asking.search(path.read_text(encoding="utf-8"))] == []
