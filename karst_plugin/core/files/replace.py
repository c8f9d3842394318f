"""Writing files so that a failure, a cancel or a kill leaves the old ones whole.

A file is written in a hidden folder beside its place, and moved there when all are complete.
"""

from __future__ import annotations

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from .destinations import as_write_errors, require_room_beside, require_writable
from .locks import locked

_PREFIX = ".karst-"
_LONGEST_WAIT_S = 60
_JOURNALS = ("-wal", "-shm", "-journal")
# Indexes, pyramids, masks and statistics, which would go on describing the old file.
_OF_RASTERS = ("{name}.aux.xml", "{name}.ovr", "{name}.msk", "{name}.msk.ovr")
_OF_SHAPES = ("{stem}.qix", "{stem}.sbn", "{stem}.sbx")
_DERIVED = {".shp": _OF_SHAPES, ".tif": _OF_RASTERS, ".tiff": _OF_RASTERS}
_current: ContextVar[Replacement | None] = ContextVar("replacement", default=None)


class Replacement:
    """New files that take the places of the old ones together, or not at all."""

    def __init__(self, paths: Collection[Path] | None) -> None:
        self._paths = paths
        self._drafts: dict[Path, Path] = {}
        self._folders = ExitStack()

    def takes(self, path: Path) -> bool:
        return self._paths is None or path in self._paths

    @contextmanager
    def joined(self) -> Iterator[None]:
        """Within this, what the thread writes by `replacing` waits for the other files."""
        token = _current.set(self)
        try:
            yield
        finally:
            _current.reset(token)

    def draft_of(self, path: Path) -> Path:
        require_writable(path)
        place = Path(os.path.realpath(path))  # a link stays a link
        place.parent.mkdir(parents=True, exist_ok=True)
        self._drafts[place] = self._folders.enter_context(_hidden_folder(place.parent)) / place.name
        return self._drafts[place]

    def complete(self) -> None:
        moves = {
            place.with_name(draft.name): draft
            for place, named in self._drafts.items()
            for draft in named.parent.iterdir()  # a shapefile is several
        }
        for place, draft in moves.items():
            with as_write_errors(place), draft.open("rb+") as file:
                os.fsync(file.fileno())  # some drives say only now that they are full
                require_room_beside(draft.parent)
        with _one_run_at_a_time(), ExitStack() as undoing:
            for place, draft in moves.items():
                with as_write_errors(place):
                    _move(draft, place, undoing)
            undoing.pop_all()
        for place in moves:
            for name in _DERIVED.get(place.suffix.lower(), ()):
                derived = place.with_name(name.format(name=place.name, stem=place.stem))
                if derived not in moves:  # GDAL keeps there a CRS that GeoTIFF cannot hold
                    with suppress(OSError):
                        derived.unlink()

    def close(self) -> None:
        self._folders.close()


@contextmanager
def all_or_none(paths: Collection[Path] | None = None) -> Iterator[Replacement]:
    """Those of the paths that are written within it, by default any, are replaced at its end."""
    with closing(Replacement(paths)) as replacement:
        with replacement.joined():
            yield replacement
        replacement.complete()


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a temporary path to write to, which becomes `path` if all goes well.

    One within another waits for the outermost, so that all are replaced or none.
    """
    with ExitStack() as own, as_write_errors(path):
        replacement = _current.get()
        if replacement is None or not replacement.takes(path):
            replacement = own.enter_context(all_or_none())
        yield replacement.draft_of(path)


def _one_run_at_a_time() -> AbstractContextManager[bool]:
    """Two runs with the same outputs must not leave some files of each."""
    return locked(Path(tempfile.gettempdir()) / "karst-hydrology.lock", _LONGEST_WAIT_S)


@contextmanager
def _hidden_folder(parent: Path) -> Iterator[Path]:
    """It is locked while in use, so one that is not was left by a killed run."""
    with ExitStack() as own:
        with _one_run_at_a_time():
            for lock in parent.glob(f"{_PREFIX}*/lock"):
                with locked(lock) as is_abandoned:
                    pass  # Windows cannot delete an open file
                if is_abandoned:
                    shutil.rmtree(lock.parent, ignore_errors=True)
            folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=parent))
            own.callback(shutil.rmtree, folder, ignore_errors=True)
            own.enter_context(locked(folder / "lock"))
        (folder / "new").mkdir()
        yield folder / "new"


def _move(draft: Path, place: Path, undoing: ExitStack) -> None:
    _retire_journals(place)
    if not place.exists():
        draft.replace(place)
        undoing.callback(place.unlink)
        return
    old = draft.parent.with_name(f"old-{draft.name}")
    try:
        os.link(place, old)
    except OSError:  # the drive has no hard links
        shutil.copy2(place, old)
    with suppress(OSError):
        shutil.copymode(place, draft)
    draft.replace(place)
    undoing.callback(old.replace, place)


def _retire_journals(place: Path) -> None:
    """SQLite would replay the journal of an old GeoPackage onto the file that replaces it."""
    journals = [place.with_name(place.name + ending) for ending in _JOURNALS]
    if place.is_file() and any(map(os.path.exists, journals)):
        try:
            with closing(sqlite3.connect(place)) as old:
                old.executescript("BEGIN IMMEDIATE; ROLLBACK")  # waits for a writer
                if old.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]:
                    raise sqlite3.OperationalError("database is locked")
        except sqlite3.OperationalError:
            raise
        except sqlite3.DatabaseError:
            pass  # it is no database, so its journals hold nothing to save
    for journal in filter(os.path.exists, journals):
        journal.unlink(missing_ok=True)
