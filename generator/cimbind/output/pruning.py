"""Takes out of the public modules whatever needs a module that the package lacks.

Nothing is marked by hand. A function, method or constant goes if it imports an absent module, names
an absent file, or uses something that went. A class goes with its `__init__` or its base.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache

Lack = frozenset[str]
"""The parts for want of which something is absent. It is empty for what is there."""

_NOTHING: Lack = frozenset()


def relative_imports(node: ast.AST, path: str) -> Iterator[tuple[str, ast.alias]]:
    """Each name that a file imports from the package, with its module. Those in functions too."""
    if isinstance(node, ast.ImportFrom) and node.level:
        origin = ".".join([*path.split("/")[: -node.level], *filter(None, [node.module])])
        yield from ((origin, alias) for alias in node.names)
    for block in ("body", "orelse", "finalbody", "handlers", "cases"):
        for inner in getattr(node, block, ()):
            yield from relative_imports(inner, path)


def module_name(path: str) -> str:
    return path.removesuffix(".py").removesuffix("__init__").strip("/").replace("/", ".")


@dataclass
class _Definition:
    """A statement at the top of a module or in a class, and what it uses."""

    node: ast.stmt
    name: str
    owner: str
    """Its class, if it has one."""
    imports: list[tuple[str, ast.alias]]
    names: set[str]
    attributes: list[ast.Attribute]
    texts: list[str]
    lack: Lack = _NOTHING


@dataclass
class _Module:
    path: str
    source: str
    tree: ast.Module
    definitions: list[_Definition]
    absent: dict[str, Lack] = field(default_factory=dict)
    """The names that it no longer has."""
    members: dict[tuple[str, str], Lack] = field(default_factory=dict)
    """What its classes no longer have, by class and name."""

    @property
    def is_runtime(self) -> bool:
        return self.path.startswith("_runtime/")


class Pruner:
    """Works on several modules at once, since they use each other's definitions."""

    def __init__(self, sources: Mapping[str, str], lack_of: Callable[[str], Lack]) -> None:
        """`lack_of` is asked about dotted module names, and about texts that may name a file."""
        self._lack_of = lack_of
        self._modules: dict[str, _Module] = {}
        for path, source in sources.items():
            tree, found = _parsed(path, source)
            definitions = [replace(definition) for definition in found]
            self._modules[module_name(path)] = _Module(path, source, tree, definitions)
        self._members: dict[tuple[str, str], Lack] = {}
        """What the runtime's remaining classes lack. A profile's class may have the same name."""
        while True:
            while sum(map(self._spread, self._modules.values())):
                pass
            # Only now is it sure which classes remain.
            members = {
                (cls, name): lack
                for module in self._modules.values()
                for (cls, name), lack in module.members.items()
                if module.is_runtime and cls not in module.absent
            }
            if members == self._members:
                break
            self._members = members

    def source_of(self, path: str, is_held: Callable[[str], bool] = lambda module: True) -> str:
        """What is left of a module. It passes on no name of a module that is not `is_held`."""
        module = self._modules[module_name(path)]
        exported = _exports(module.tree)
        for origin, alias in relative_imports(module.tree, path):
            if (name := alias.asname or alias.name) in exported and not is_held(origin):
                module.absent.setdefault(name, _NOTHING)
        return _rewritten(module)

    def lacking(self) -> dict[str, Lack]:
        """Each public name that went, as `function` or `Class.method`."""
        found = {f"{cls}.{name}": lack for (cls, name), lack in self._members.items()}
        for module in self._modules.values():
            exported = _exports(module.tree)
            found |= {name: lack for name, lack in module.absent.items() if name in exported}
        return {name: lack for name, lack in found.items() if lack and "._" not in f".{name}"}

    def _spread(self, module: _Module) -> bool:
        """Find what goes because of what went so far. False if there is nothing new."""
        before = dict(module.absent), [each.lack for each in module.definitions]
        for node in _top_imports(module.tree.body):
            for origin, alias in relative_imports(node, module.path):
                if lack := self._import_lack(origin, alias.name):
                    module.absent[alias.asname or alias.name] = lack
        for each in module.definitions:
            each.lack |= self._definition_lack(each, module)
            if each.lack and each.owner and each.name != "__init__":
                module.members[each.owner, each.name] = each.lack
            elif each.lack and each.name:
                name = each.owner or each.name
                module.absent[name] = module.absent.get(name, _NOTHING) | each.lack
        return before != (module.absent, [each.lack for each in module.definitions])

    def _import_lack(self, origin: str, name: str) -> Lack:
        pruned = self._modules.get(origin)
        lack = self._lack_of(origin) | self._lack_of(f"{origin}.{name}".strip("."))
        return lack | pruned.absent.get(name, _NOTHING) if pruned else lack

    def _definition_lack(self, definition: _Definition, module: _Module) -> Lack:
        if definition.name == "__all__":
            return _NOTHING
        owner = definition.owner
        # Overloads go together.
        lacks = [module.members.get((owner, definition.name), _NOTHING)]
        lacks.append(module.absent.get(owner or definition.name, _NOTHING))
        lacks += [self._import_lack(origin, alias.name) for origin, alias in definition.imports]
        lacks += [module.absent[name] for name in definition.names & module.absent.keys()]
        lacks += map(self._lack_of, definition.texts)
        for attribute in definition.attributes if self._members else ():
            lacks += self._member_lacks(attribute, owner, module)
        return _NOTHING.union(*lacks)

    def _member_lacks(self, attribute: ast.Attribute, owner: str, module: _Module) -> list[Lack]:
        """Where the receiver's class is not plain to see, it may be any class that is left."""
        name = attribute.attr
        gone = {cls: lack for (cls, member), lack in self._members.items() if member == name}
        if not gone:
            return []
        said = ast.unparse(attribute.value)
        if said == "self" and any((d.owner, d.name) == (owner, name) for d in module.definitions):
            return [module.members.get((owner, name), _NOTHING)]
        if known := _class_of(said, module.tree):
            return [gone.get(known, _NOTHING)]
        # Outside the runtime, a user's template may have put any code.
        return list(gone.values()) if module.is_runtime else []


@lru_cache(maxsize=64)
def _parsed(path: str, source: str) -> tuple[ast.Module, list[_Definition]]:
    tree = ast.parse(source)
    return tree, [_definition(*found, path) for found in _statements(tree.body, "")]


def _statements(body: list[ast.stmt], owner: str) -> Iterator[tuple[ast.stmt, str, str]]:
    """Those that define a name, each with that name and its class."""
    for node in body:
        match node:
            case ast.If():
                yield from _statements([*node.body, *node.orelse], owner)
            case ast.ClassDef():
                yield node, node.name, owner
                yield from _statements(node.body, node.name)
            case ast.FunctionDef() | ast.AsyncFunctionDef():
                yield node, node.name, owner
            case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
                yield node, name, owner


def _definition(node: ast.stmt, name: str, owner: str, path: str) -> _Definition:
    """A class's members speak for themselves."""
    is_class = isinstance(node, ast.ClassDef)
    code = (
        ast.Tuple([*node.bases, *node.decorator_list]) if isinstance(node, ast.ClassDef) else node
    )
    inner = list(ast.walk(code))
    constants = [each.value for each in inner if isinstance(each, ast.Constant)]
    return _Definition(
        node,
        name,
        owner,
        imports=[] if is_class else list(relative_imports(node, path)),
        names=_names_in(code, but={union.right for union in _parameter_unions(node)}),
        attributes=[each for each in inner if isinstance(each, ast.Attribute)],
        texts=list(map(str, constants)) if isinstance(node, ast.Assign) and not owner else [],
    )


def _top_imports(body: list[ast.stmt]) -> Iterator[ast.Import | ast.ImportFrom]:
    for node in body:
        if isinstance(node, ast.Import | ast.ImportFrom):
            yield node
        elif isinstance(node, ast.If):
            yield from _top_imports([*node.body, *node.orelse])


def _exports(tree: ast.Module) -> list[str]:
    for node in tree.body:
        match node:
            case ast.Assign([ast.Name("__all__")], ast.List(items)):
                return [str(item.value) for item in items if isinstance(item, ast.Constant)]
    return []


def _parameter_unions(node: ast.stmt) -> Iterator[ast.BinOp]:
    """Each `A | B` in the types of a function's parameters. Without B, it still takes an A."""
    parameters = ast.walk(node.args) if isinstance(node, ast.FunctionDef) else ()
    for union in parameters:
        if isinstance(union, ast.BinOp) and isinstance(union.right, ast.Name):
            yield union


def _names_in(node: ast.AST, but: Collection[ast.AST] = ()) -> set[str]:
    """The names that code reads, those in quoted types included."""
    names = set()
    for inner in ast.walk(node):
        match inner:
            case ast.Name(name, ast.Load()) if inner not in but:
                names.add(name)
            case ast.Call(ast.Name("cast"), [ast.Constant(str(quoted)), *_]) | ast.AnnAssign(
                annotation=ast.Name("TypeAlias"), value=ast.Constant(str(quoted))
            ):
                with suppress(SyntaxError):
                    names |= _names_in(ast.parse(quoted))
    return names


def _class_of(receiver: str, tree: ast.Module) -> str | None:
    """The class of something that is assigned the result of calling a class."""
    for node in ast.walk(tree):
        match node:
            case ast.Assign([target], ast.Call(made)) | ast.AnnAssign(target, _, ast.Call(made)):
                name = ast.unparse(made).partition("[")[0].lstrip("_")
                if ast.unparse(target) == receiver and name[:1].isupper():
                    return name
    return None


def _rewritten(module: _Module) -> str:
    """The source without what went, and without the imports that only that needed."""
    gone = {each.node for each in module.definitions if each.lack}
    exported = _exports(module.tree)
    kept = [name for name in exported if name not in module.absent]
    new = {
        each.node: f"__all__ = {kept!r}"
        for each in module.definitions
        if each.name == "__all__" and kept != exported
    }
    if not (gone or new or module.absent):
        return module.source
    source = _edited(_narrowed(module), module.tree, gone, new)
    unused = _names_in(module.tree) | module.absent.keys()
    # Twice, as the first round may take the last use of TYPE_CHECKING.
    for _ in range(2):
        tree = ast.parse(source)
        needless = (unused - _names_in(tree)) - {*kept}
        gone, new = set(), {}
        for node in _top_imports(tree.body):
            names = [alias for alias in node.names if (alias.asname or alias.name) not in needless]
            if not names and getattr(node, "module", "") == "_profile":
                new[node] = f"{ast.unparse(node)}  # It completes the classes.  # noqa: F401"
            elif names != node.names:
                node.names = names
                new[node] = ast.unparse(node) if names else ""
        source = _edited(source, tree, {node for node in new if not new[node]}, new)
    return re.sub(r"\n{3,}(?=from |import |if TYPE_CHECKING)", "\n\n", source)


def _narrowed(module: _Module) -> str:
    """The source without absent classes among the types of parameters. No line moves."""
    lines = module.source.split("\n")
    for union in (each for d in module.definitions for each in _parameter_unions(d.node)):
        if (name := ast.unparse(union.right)) in module.absent:
            number = union.right.lineno - 1
            lines[number] = re.sub(rf" ?\| {name}\b", "", lines[number])
    return "\n".join(lines)


def _edited(source: str, tree: ast.Module, gone: set[ast.stmt], new: Mapping[ast.stmt, str]) -> str:
    lines: list[str | None] = list(source.split("\n"))

    def cut(node: ast.stmt) -> None:
        start = min(each.lineno for each in (node, *getattr(node, "decorator_list", ()))) - 1
        while start > 1 and (lines[start - 1] or "").lstrip().startswith("#"):
            start -= 1
        for number in range(start, node.end_lineno or 0):
            lines[number] = None

    def edit(body: list[ast.stmt]) -> None:
        for node, following in zip(body, [*body[1:], None], strict=False):
            if node in gone or (isinstance(node, ast.If) and {*node.body, *node.orelse} <= gone):
                cut(node)
                is_field = isinstance(node, ast.Assign | ast.AnnAssign)
                if is_field and isinstance(following, ast.Expr):
                    if isinstance(following.value, ast.Constant):
                        cut(following)
            elif node in new:
                lines[node.lineno - 1 : node.end_lineno] = [
                    " " * node.col_offset + new[node],
                    *[None] * ((node.end_lineno or 0) - node.lineno),
                ]
            elif isinstance(node, ast.If | ast.ClassDef):
                for block in (node.body, getattr(node, "orelse", [])):
                    edit(block)
                    if block and {*block} <= gone:
                        lines[block[0].lineno - 1] = " " * block[0].col_offset + "pass"

    edit(tree.body)
    return "\n".join(line for line in lines if line is not None)
