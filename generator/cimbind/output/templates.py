"""Fills the Jinja templates."""

from functools import cache

import jinja2

from cimbind import resources
from cimbind.output.ownership import MARK
from cimbind.runtime.core.values.literals import escape_attribute, escape_text
from cimbind.views.prose import docstring, python_literal

CUT = "\0"
"""Where a template parts a Python module, so that Black's work on each piece can be cached."""


def fill(template: str, view: object) -> str:
    """The text of a template, given by its path without `.jinja`."""
    return _environment().get_template(f"{template}.jinja").render(view=view)


@cache
def _environment() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(resources.TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    templates.globals.update(mark=MARK, cut=CUT)
    templates.filters.update(
        docstring=docstring,
        python=python_literal,
        xml_text=escape_text,
        xml_attribute=escape_attribute,
    )
    return templates
