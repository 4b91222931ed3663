"""Where templates run. CI runs those of a pull request, so they can reach nothing but the model."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from functools import cache
from typing import Any

import jinja2
from jinja2.runtime import Context, LoopContext, Macro
from jinja2.sandbox import SandboxedEnvironment
from jinja2.utils import missing

from cimbind.output.templating.filters import FILTERS
from cimbind.problems import did_you_mean
from cimbind.source.fields import Spec
from cimbind.views.public import PublicItem, PublicObject, as_json, field_names, keys_of, kind_name

_OPEN_PACKAGES = ("builtins", "jinja2", "markupsafe")
_PUBLIC_KINDS: list[type] = [*PublicObject.__subclasses__(), *PublicItem.__subclasses__()]
_PLAIN_ATTRIBUTES: dict[type, Collection[str]] = {
    str: {"partition"},
    LoopContext: {"first", "last", "index0"},
    **{kind: frozenset(field_names(kind)) for kind in _PUBLIC_KINDS},
}
"""Nearly every step of a template is one of these, and needs none of Jinja's slow checks."""


class Sandbox(SandboxedEnvironment):
    """Jinja's sandbox lets a template call any public method, as of a `Path`. This one does not."""

    def __init__(self, loader: jinja2.BaseLoader) -> None:
        super().__init__(
            loader=loader,
            undefined=_UnknownName,
            finalize=lambda value: "" if value is None else value,
            extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"],
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        self.filters.update(FILTERS)
        self.policies["json.dumps_kwargs"] = {"sort_keys": True, "default": as_json}
        del self.filters["random"], self.globals["lipsum"]  # Each run must give the same files.

    def getattr(self, obj: Any, attribute: str) -> Any:
        if attribute in _PLAIN_ATTRIBUTES.get(type(obj), ()):
            return getattr(obj, attribute)
        if isinstance(obj, PublicObject):
            value = obj._extra.get(attribute, missing)
            return self.undefined(obj=obj, name=attribute) if value is missing else value
        return super().getattr(obj, attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        if isinstance(obj, PublicObject) and isinstance(argument, str):
            return self.getattr(obj, argument)
        return super().getitem(obj, argument)

    def call(self, context: Context, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        if type(obj) is Macro:  # Jinja's way to the same call takes twice as long.
            kwargs.pop("_loop_vars", None)
            kwargs.pop("_block_vars", None)
            return obj(context.eval_ctx, *args, **kwargs)
        return super().call(context, obj, *args, **kwargs)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        kind: type = type(obj)
        if not (_is_open(kind) or (_is_view(kind) and not callable(value))):
            return isinstance(obj, Spec) and attr in type(obj).model_fields
        return super().is_safe_attribute(obj, attr, value)


@cache
def _is_open(kind: type) -> bool:
    """Text, lists and the like, and what Jinja gives a template, such as `loop`."""
    package = kind.__module__.partition(".")[0]
    return package in _OPEN_PACKAGES or issubclass(kind, jinja2.Undefined)


def _is_view(kind: type) -> bool:
    return kind.__module__.startswith("cimbind.views.")


class _UnknownName(jinja2.StrictUndefined):
    """An error wherever it is used, in the words of the model."""

    __slots__ = ()

    @property
    def _undefined_message(self) -> str:
        owner, name = self._undefined_obj, self._undefined_name
        if self._undefined_hint or owner is missing or not isinstance(name, str):
            return super()._undefined_message
        keys = keys_of(owner) if isinstance(owner, PublicObject) else owner
        hint = did_you_mean(name, map(str, keys)) if isinstance(keys, Mapping) else ""
        return f"{kind_name(type(owner))} has no {name}{hint}"

    def __repr__(self) -> str:
        """Or a list that holds one would be printed with the word Undefined in it."""
        self._fail_with_undefined_error()
