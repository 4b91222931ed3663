"""What a dataset remembers of its file, apart from the objects."""

from dataclasses import dataclass, field

from . import names
from .dialect import Dialect
from .elements import Element


@dataclass(slots=True)
class Envelope:
    """The root element, its prefixes, and where the header and last comments stand."""

    dialect: Dialect
    root: Element = field(default_factory=lambda: Element(names.ROOT, {}))
    header_position: int = 0
    """How many objects stand before the header."""
    closing_notes: tuple[str, ...] = ()

    @property
    def base(self) -> str:
        return base_of(self.root)


def base_of(root: Element) -> str:
    """The `xml:base` of a file, without a fragment."""
    return root.attributes.get(names.BASE, "").partition("#")[0]
