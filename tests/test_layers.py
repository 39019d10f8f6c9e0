import ast

import safeworking
from tests.support import ROOT

LAYERS = [
    *("errors", "text", "pages", "files", "territory", "rules", "language", "journal", "desk"),
    *("control", "access", "officer", "verification", "training", "console", "cli"),
]
PACKAGE = ROOT / "safeworking"


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


def test_imports_point_only_to_earlier_layers():
    backward = [
        (path.name, name)
        for path in PACKAGE.rglob("*.py")
        if (layer := path.relative_to(PACKAGE).parts[0].removesuffix(".py")) not in ("__init__", "__main__")
        for name in imports(path)
        if name.startswith("safeworking.") and LAYERS.index(name.split(".")[1]) > LAYERS.index(layer)
    ]
    assert backward == []


def test_the_kernel_has_no_clock_chance_or_io():
    pure = {"attrs", "collections", "datetime", "enum", "functools", "hmac", "itertools", "transitions"}
    pure |= {"safeworking", "types", "typing", "zoneinfo"}
    for path in (PACKAGE / "rules").rglob("*.py"):
        assert {name.split(".")[0] for name in imports(path)} <= pure, path
        calls = [node.func for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
        called = {getattr(call, "attr", getattr(call, "id", "")) for call in calls}
        assert not called & {"now", "today", "utcnow", "open", "print", "input"}, path


def test_the_public_api_is_what_was_promised():
    names = "Alarm Answer Authority Desk InputError JournalError SafeworkingError Train"
    assert safeworking.__all__ == names.split()
    methods = {name for name in vars(safeworking.Desk) if not name.startswith("_")}
    assert methods == {"execute", "status", "authorities", "trains", "alarms", "close"}
