"""What `read_tables` comes to: a new dataset, or an edited copy of a dataset or grid."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ..core.datasets.content import Content
from ..core.errors import CimError
from .bundle import Bundle
from .dataset import Dataset
from .merged_model import FileChoice, MergedModel
from .sources import Sources
from .tables import context_of

if TYPE_CHECKING:
    from ..cimxml.reading.files import Options
    from ..features.tables.importing import Tables
    from ..features.tables.reading.sources import TableSource
    from ..features.tables.results import TableOptions, TableUpdate


def read_tables(
    source: TableSource,
    reading: Options,
    base: Dataset | Bundle | None,
    context: Sources,
    prune: bool,
    into: FileChoice | Iterable[FileChoice],
    options: TableOptions,
) -> tuple[Dataset | Bundle, TableUpdate]:
    """The result, and what the tables did to give it."""
    from ..features.tables.importing import Tables

    if errors := base._errors() if base is not None else ():
        raise errors[0]
    if (prune and base is None) or (into and not isinstance(base, Bundle)):
        raise CimError("--prune needs --base" if not into else "--into needs a grid as --base")
    tables = Tables(source, reading.catalog, options)
    others = context_of(context, reading.catalog, reading.limits) or []
    if base is None:
        content, update = tables.as_dataset(reading.pinned, others)
        return Dataset(content), update
    if isinstance(base, Dataset):
        return _edited_dataset(tables, base._content(), others, prune)
    return _edited_bundle(tables, base._contents(), others, prune, into)


def _edited_dataset(
    tables: Tables, base: Content, context: Sequence[Content], prune: bool
) -> tuple[Dataset, TableUpdate]:
    """The base is left as it is."""
    dataset = Dataset(base.copy())
    return dataset, tables.as_edits(dataset._content(), context, None, prune, dataset._carry_out)


def _edited_bundle(
    tables: Tables,
    base: Sequence[Content],
    context: Sequence[Content],
    prune: bool,
    into: FileChoice | Iterable[FileChoice],
) -> tuple[Bundle, TableUpdate]:
    """Tables with a header are about that file alone. Any others are about the merged model."""
    if (key := tables.dataset_key) or len(base) == 1:
        own = [each for each in base if len(base) == 1 or (each.header and each.header.id == key)]
        if len(own) != 1:
            reason = f"the tables are those of the dataset {key}, which is not one file of the base"
            raise CimError(f"{reason}; give just the file that they are to change")
        others = [each for each in base if each is not own[0]]
        dataset, update = _edited_dataset(tables, own[0], [*others, *context], prune)
        return Bundle(dataset if each is own[0] else Dataset(each.copy()) for each in base), update
    return _edited_model(tables, base, context, prune, into)


def _edited_model(
    tables: Tables,
    base: Sequence[Content],
    context: Sequence[Content],
    prune: bool,
    into: FileChoice | Iterable[FileChoice],
) -> tuple[Bundle, TableUpdate]:
    from ..features.merged.choosing import largest_model

    files = largest_model(base)
    model, others = MergedModel(files), [each for each in base if each not in files.all]
    update = tables.as_edits(
        model._merged._content(),
        [*others, *context],
        None,
        prune,
        lambda plan: model._carry_out(plan, into),
    )
    edited = dict(zip(files.all, model._contents(), strict=True))
    return Bundle(Dataset(edited.get(each, each).copy()) for each in base), update
