"""Objects of classes that the package does not know."""

from dataclasses import dataclass

from ..xml import names
from .resource import Resource
from .statements import class_name, extras


@dataclass(kw_only=True, slots=True, init=False, repr=False, eq=False)
class Untyped(Resource):
    """An object whose class has no bindings. `extras()` gives its properties."""

    def __init__(self) -> None:  # pyright: ignore[reportMissingSuperCall]
        raise TypeError("Untyped objects only come from files")

    @property
    def class_iri(self) -> str:
        """The IRI of the object's class, as its file spells it."""
        return names.to_iri(class_name(self))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Untyped):
            return NotImplemented
        is_same_object = self.id == other.id and class_name(self) == class_name(other)
        return is_same_object and extras(self) == extras(other)

    def __repr__(self) -> str:
        return f"Untyped(id={self.id!r}, class_iri={self.class_iri!r})"
