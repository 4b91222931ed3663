"""Lists what is public, one line each. `python -m tests.promises.surface NAME` prints a list."""

import dataclasses
import enum
import importlib
import inspect
import re
import sys
import typing

import typer.main

import cimprofiles as cim
from cimbind.cli import app

MADE_BY_THE_PACKAGE = (
    "ApplyError",
    "Comparison",
    "Dataset",
    "Links",
    "MergedModel",
    "Stream",
    "TableError",
    "TableUpdate",
    "Untyped",
    "View",
)
PROTOCOLS = ("__iter__", "__next__", "__len__", "__bool__", "__enter__", "__exit__")


def signature(function):
    """Names, kinds and defaults. How Python prints annotations differs between its versions."""
    parameters = [
        parameter.replace(annotation=parameter.empty)
        for parameter in inspect.signature(function).parameters.values()
        if parameter.name != "self"
    ]
    text = re.sub(r"Limits\(.*?\)", "Limits()", str(inspect.Signature(parameters)))
    return re.sub(r"<class '[\w.]*\.(\w+)'>", r"\1", text)


def is_private(cls):
    """A base that the package does not export. Its members count as those of its subclasses."""
    return cls.__module__.startswith(cim.__name__) and cls.__name__ not in cim.__all__


def members(name, cls):
    private = [base for base in cls.__bases__ if is_private(base)]
    shown = [base for base in cls.__bases__ if base not in (object, typing.Generic, *private)]
    bases = [base.__name__ for base in shown]
    yield f"class {name}({', '.join(bases)})"
    if name not in MADE_BY_THE_PACKAGE and inspect.isfunction(vars(cls).get("__init__")):
        yield name + signature(cls.__init__)
    inherited = [member for base in private for member in vars(base)]
    for member in dict.fromkeys([*vars(cls).get("__annotations__", ()), *vars(cls), *inherited]):
        if not member.startswith("_") or member in PROTOCOLS:
            value = getattr(cls, member, None)
            yield f"{name}.{member}{signature(value) if inspect.isfunction(value) else ''}"


def package():
    for name in cim.__all__:
        value = getattr(cim, name)
        yield from members(name, value) if inspect.isclass(value) else [name + signature(value)]


def profiles():
    for selector, path in cim.profiles().items():
        module = importlib.import_module(path)
        yield f"{selector} {path}"
        for name in module.__all__:
            value = getattr(module, name)
            if not inspect.isclass(value):
                yield f"{selector} {name}{signature(value) if callable(value) else ''}"
            elif issubclass(value, enum.Enum):
                yield f"{selector} {name}: {' '.join(sorted(value.__members__))}"
            else:
                own = [f for f in dataclasses.fields(value) if f.name in value.__annotations__]
                listed = "".join(sorted(f"; {field.name}: {field.type}" for field in own))
                yield f"{selector} {name}({value.__base__.__name__}){listed}"


def views():
    """The fields of a view are those of its class, so only the inverse roles are listed."""
    for selector, path in cim.profiles().items():
        for name, cls in vars(importlib.import_module(f"{path}.views")).items():
            if inspect.isclass(cls) and cls.__module__ == f"{path}.views":
                types = vars(cls).get("__annotations__", {})
                if roles := sorted(f"; {r}: {types[r]}" for r in types if r in vars(cls)):
                    yield f"{selector} {name}{''.join(roles)}"


def commands():
    top = typer.main.get_command(app)
    for name, command in {"cimbind": top, **top.commands}.items():
        yield name
        arguments = [p for p in command.params if p.param_type_name == "argument"]
        for place, argument in enumerate(arguments, 1):
            yield f"{name} argument {place}{' ...' if argument.nargs < 0 else ''}"
        for option in (p for p in command.params if p not in arguments):
            value = "" if option.is_flag else " VALUE..." if option.multiple else " VALUE"
            yield f"{name} {' '.join(option.opts)}{value}{' (required)' * option.required}"
            kind = typing.get_type_hints(inspect.unwrap(command.callback))[option.name]
            for choice in kind if isinstance(kind, enum.EnumType) else ():
                default = " (default)" * (choice == option.default)
                yield f"{name} {option.opts[0]} {choice}{default}"


LISTS = {"package": package, "profiles": profiles, "views": views, "commands": commands}

if __name__ == "__main__":
    print(*sorted(LISTS[sys.argv[1]]()), sep="\n")
