"""The top level of a batch's source, which is a folder or an archive."""

import io
from collections import defaultdict
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from grader.intake.archives.reading import list_archive
from grader.intake.filenames import ARCHIVES, PROGRAMS, has_suffix, stem
from grader.intake.listing import Listing, children, disk_name, list_folder, on_disk
from grader.intake.lms.downloads import is_download
from grader.intake.lms.gradescope import METADATA
from grader.intake.manifest import is_manifest
from reference.message import InputError


@dataclass(frozen=True)
class Item:
    """A file or a folder."""

    name: str
    is_folder: bool
    #: The file under its own name, or the folder's files relative to it. May raise InputError.
    listing: Callable[[], Listing]
    path: Path | None = None


def top_level(source: Path, ignored: Collection[Path]) -> list[Item]:
    """What the source holds, from inside any folder or zip that merely wraps the class."""
    if source.is_dir():
        items = [_on_disk(path) for path in children(source, ignored)]
        items = [item for item in items if not _leads_only_to(item, ignored)]
    elif has_suffix(source.name, ARCHIVES):
        on_disk(source)
        items = _split(list_archive(source, disk_name(source)))
    else:
        on_disk(source)
        return [_on_disk(source)]
    while len(items) == 1 and (inner := _wrapped_class(items[0], source)):
        items = inner
    return items


def _on_disk(path: Path) -> Item:
    name = disk_name(path)
    if path.is_dir():
        return Item(name, True, partial(list_folder, path), path)
    return Item(name, False, lambda: {name: on_disk(path)} if path.is_file() else {}, path)


def _leads_only_to(item: Item, ignored: Collection[Path]) -> bool:
    """The folder was made on the way to the output folder."""
    if item.path is None or not any(item.path.resolve() in path.parents for path in ignored):
        return False
    return not item.listing()


def _split(listing: Listing) -> list[Item]:
    files, folders = [], defaultdict[str, Listing](dict)
    for path, listed in listing.items():
        top, slash, rest = path.partition("/")
        if slash:
            folders[top][rest] = listed
        else:
            files.append(Item(path, False, {path: listed}.copy))
    return files + [Item(name, True, inner.copy) for name, inner in folders.items()]


def _wrapped_class(item: Item, source: Path) -> list[Item]:
    """The contents of a lone item, if they are a class and not one student's work."""
    with suppress(InputError):
        listing = item.listing()
        if not item.is_folder:
            if not has_suffix(item.name, ARCHIVES) or not listing:
                return []
            listing = list_archive(item.path or io.BytesIO(listing[item.name].read()), item.name)
        on_this_disk = item.is_folder and item.path
        inner = [*map(_on_disk, children(on_this_disk))] if on_this_disk else _split(listing)
        if _holds_download(inner) or _is_class(item, inner, listing, source):
            return inner
    return []


def _holds_download(items: list[Item]) -> bool:
    """Gradescope puts its export into a folder inside the zip."""
    if len(items) == 1 and items[0].is_folder and METADATA in items[0].listing():
        return True
    return is_download([item.name for item in items])


def _is_class(item: Item, inner: list[Item], listing: Listing, source: Path) -> bool:
    """Several of its folders have a submission.yaml, or it is the folder that was zipped."""
    if any(is_manifest(each.name) for each in inner):
        return False
    if len({path.partition("/")[0] for path in listing if is_manifest(path)}) > 1:
        return True
    packed = [each for each in inner if each.is_folder or has_suffix(each.name, ARCHIVES)]
    loose = any(has_suffix(each.name, PROGRAMS) for each in inner)
    named_alike = item.name == stem(disk_name(source))
    return source.is_file() and (named_alike or (len(packed) > 1 and not loose))
