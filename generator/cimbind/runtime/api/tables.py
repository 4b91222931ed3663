"""What datasets and merged models do with tables."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ..core.datasets.content import Content
from ..core.errors import CimError, ReadError
from ..core.limits import DEFAULT_LIMITS, Limits
from ..core.objects.resource import Resource
from ..core.schema.catalog import Catalog
from .sources import Sources, contents_of

if TYPE_CHECKING:
    from ..features.tables.editing.plan import Plan
    from ..features.tables.reading.sources import TableSource
    from ..features.tables.results import TableOptions, TableUpdate


def context_of(
    sources: Sources | None, catalog: Catalog, limits: Limits = DEFAULT_LIMITS
) -> list[Content] | None:
    """The datasets whose names tables use. Their own flaws are not the subject, so none is told."""
    from ..cimxml.reading import files

    if sources is None:
        return None
    given = contents_of(sources)
    datasets = [each for each in given if isinstance(each, Content)]
    options = files.Options(catalog, None, False, limits, quiet=True)
    for document in files.all_documents((s for s in given if not isinstance(s, Content)), limits):
        if isinstance(document, ReadError):
            raise document
        datasets.append(files.read(document, options))
    return datasets


def update(
    base: Content,
    cls: type[Resource],
    table: TableSource,
    context: Sources,
    prune: bool,
    options: TableOptions,
    carry_out: Callable[[Plan], None],
) -> TableUpdate:
    """Edit the objects of one class from one table."""
    from ..features.tables.importing import Tables

    if not (isinstance(cls, type) and issubclass(cls, Resource)):
        raise TypeError(f"update() takes a class of this package and then a table, not {cls!r}")
    tables = Tables(table, base.catalog, options)
    if len(tables) > 1:
        raise CimError(f"update() takes one table, not {len(tables)}; use read_tables(base=...)")
    others = context_of(context, base.catalog, options.get("limits", DEFAULT_LIMITS))
    return tables.as_edits(base, others or [], cls, prune, carry_out)
