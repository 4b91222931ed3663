"""A generated class cannot be told from an ordinary dataclass."""

import dataclasses
import inspect

import pytest

from cimprofiles._runtime.core.objects.lazy_dataclass import lazy_dataclass
from cimprofiles._runtime.core.objects.resource import Resource


def tree_class(decorate):
    @decorate
    class Tree(Resource):
        """A tree."""

        age: int
        names: list[str] = dataclasses.field(default_factory=list)

    return Tree


@pytest.fixture
def lazy():
    return tree_class(lazy_dataclass)


def test_its_signature_options_and_methods_are_the_same(lazy):
    ordinary = tree_class(dataclasses.dataclass(kw_only=True, slots=True))
    assert inspect.signature(lazy) == inspect.signature(ordinary)
    assert repr(lazy.__dataclass_params__) == repr(ordinary.__dataclass_params__)
    assert repr(lazy(id="a", age=1)) == repr(ordinary(id="a", age=1))
    assert lazy(id="a", age=1) == lazy(id="a", age=1) != lazy(id="a", age=2)
    assert lazy.__hash__ is None and not hasattr(lazy(age=1), "__dict__")


def test_a_subclass_may_be_the_first_to_use_a_method(lazy):
    class Oak(lazy):
        def __init__(self):
            super().__init__(id="oak", age=300)

    assert repr(Oak()).endswith("Oak(id='oak', age=300, names=[])")
    assert lazy.__subclasses__() == [Oak]


def test_a_missing_argument_names_the_class(lazy):
    with pytest.raises(TypeError, match=r"Tree.__init__\(\) missing 1 required keyword-only"):
        lazy()
