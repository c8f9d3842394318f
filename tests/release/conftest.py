import subprocess
import sys
import venv

import pytest

from scripts.desktop import ROOT, install_plugin


@pytest.fixture(scope="session")
def dist(tmp_path_factory):
    """The ZIP and the wheel."""
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([sys.executable, ROOT / "scripts" / "package", folder], check=True)
    return next(folder.glob("*.zip")), next(folder.glob("*.whl"))


@pytest.fixture
def profiles(tmp_path):
    """Of a QGIS that has never run, with the plugin's ZIP unpacked."""
    install_plugin(tmp_path / "profils à moi" / "profiles" / "default")
    return tmp_path / "profils à moi"


@pytest.fixture(scope="session")
def new_venv(tmp_path_factory):
    """Gives the `bin` of a Python without QGIS, with today's versions of these packages."""

    def make(*packages):
        folder = tmp_path_factory.mktemp("venv é")
        venv.create(folder, with_pip=True)
        pip = [folder / "bin" / "python", "-I", "-m", "pip", "install", "--quiet", "--no-compile"]
        subprocess.run([*pip, *packages], check=True)
        return folder / "bin"

    return make
