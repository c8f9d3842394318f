import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from karst_plugin.core.messages import InputError
from karst_plugin.core.model.saved import saved_model

STORED = Path(__file__).with_name("format1") / "distributed.gpkg"


@pytest.fixture
def path(tmp_path):
    return Path(shutil.copy(STORED, tmp_path))


@pytest.mark.skipif(not hasattr(sqlite3.Connection, "serialize"), reason="needs Python 3.11")
def test_opening_the_file_for_editing_does_not_have_it_read_again(path):
    before = saved_model(path)
    with closing(sqlite3.connect(path)) as editor:
        editor.execute("PRAGMA journal_mode = WAL")
        assert saved_model(path) is before


@pytest.mark.parametrize("journal", ["WAL", "DELETE"])
def test_each_saved_edit_is_seen(path, journal):
    saved_model(path)
    with closing(sqlite3.connect(path)) as editor:
        editor.execute(f"PRAGMA journal_mode = {journal}")
        for name in ("one", "two", "one"):
            editor.execute("UPDATE settings SET name = ?", (name,))
            editor.commit()
            assert saved_model(path).settings["name"] == name
    assert saved_model(path).settings["name"] == "one"
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("text", [None, "", "not a database" * 100])
def test_a_file_that_is_lost_or_spoilt_is_refused(path, text):
    saved_model(path)
    path.unlink() if text is None else path.write_text(text)
    with pytest.raises(InputError, match=path.name):
        saved_model(path)
    assert path.exists() == (text is not None)
