"""What import-linter cannot see of the layers."""

import ast
from collections import defaultdict

from cimbind.resources import RUNTIME

OF_THE_STANDARD_LIBRARY = {"_getframe", "_replace", "_value_"}


def is_private(name):
    return name.startswith("_") and not name.endswith("__")


def test_no_layer_reaches_into_anothers_underscored_names():
    owned, used = defaultdict(set), defaultdict(set)
    for file in RUNTIME.rglob("*.py"):
        layer = file.relative_to(RUNTIME).parts[0]
        for node in ast.walk(ast.parse(file.read_bytes())):
            if isinstance(node, ast.FunctionDef):
                owned[layer].add(node.name)
            elif isinstance(node, ast.Attribute) and is_private(node.attr):
                is_own = isinstance(node.value, ast.Name) and node.value.id == "self"
                (owned if is_own else used)[layer].add(node.attr)
            elif isinstance(node, ast.ImportFrom):
                assert not any(is_private(alias.name) for alias in node.names), file
    assert used["api"]
    for layer, names in used.items():
        assert names - owned[layer] - OF_THE_STANDARD_LIBRARY == set(), layer
