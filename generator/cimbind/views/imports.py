"""Gathers what a generated module imports, and orders it as isort would."""

import re


class Imports:
    """As text, the import statements."""

    def __init__(self, *, lazy_annotations: bool = False) -> None:
        self._names: dict[str, set[tuple[str, str]]] = {}
        if lazy_annotations:
            self.use("__future__", "annotations")

    def use(self, module: str, name: str, alias: str | None = None) -> str:
        """Import a name, and return what the module then calls it."""
        self._names.setdefault(module, set()).add((name, alias or name))
        return alias or name

    def __str__(self) -> str:
        sections: dict[int, list[str]] = {}
        for module in sorted(self._names, key=lambda m: (len(m.lstrip(".")) - len(m), _natural(m))):
            lines = sections.setdefault(
                0 if module == "__future__" else 2 if module[0] == "." else 1, []
            )
            names = sorted(self._names[module], key=lambda pair: import_order(pair[0]))
            items = [name if name == alias else f"{name} as {alias}" for name, alias in names]
            lines.append(f"from {module} import {', '.join(items)}")
        return "\n\n".join("\n".join(sections[number]) for number in sorted(sections))


def _natural(name: str) -> list[str]:
    return [
        part.zfill(9) if part.isdigit() else part for part in re.findall(r"\d+|\D", name.lower())
    ]


def import_order(name: str) -> tuple[int, list[str], str]:
    """Constants, then classes, then functions."""
    return (
        0 if len(name) > 1 and name.isupper() else 1 if name[0].isupper() else 2,
        _natural(name),
        name,
    )
