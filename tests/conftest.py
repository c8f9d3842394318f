import pytest
from hypothesis import settings
from qgis.core import QgsProject

from benchmarks.sites import DATA
from karst_plugin import classFactory
from karst_plugin.core.examples.cane_run import cane_run
from karst_plugin.core.feedback import Feedback

from .toolbox import run

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """Gives the folder of a real data set, which is not part of the repository."""

    def folder(name):
        if not (DATA / name).is_dir():
            pytest.skip(f"the real data set '{name}' is absent; see docs/contributing.md")
        return DATA / name

    return folder


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    loaded = classFactory(None)
    loaded.initProcessing()
    yield loaded
    QgsProject.instance().clear()
    loaded.unload()


@pytest.fixture(scope="session")
def profile_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("profils à moi")


@pytest.fixture
def feedback():
    return Feedback()


@pytest.fixture(scope="session")
def cane_run_model():
    return cane_run(Feedback())


@pytest.fixture(scope="session")
def landscape(plugin, tmp_path_factory):
    """The generated landscape's folder, with its model in it. The name is awkward on purpose."""
    folder = tmp_path_factory.mktemp("paysage é ü")
    run("example", EXAMPLE="landscape", MODEL=folder / "model.gpkg", FILES=folder)
    return folder
