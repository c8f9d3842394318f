"""In a desktop without numba: decline the offer, cancel the install, and then let it finish."""

import pytest
from qgis.PyQt.QtWidgets import QPushButton

from karst_plugin.bridge.libraries import own_folder, require_libraries
from karst_plugin.core.messages import InputError
from scripts.dialogs import wait
from scripts.driving import until, window


def press(parent, title):
    buttons = parent.findChildren(QPushButton)
    next(one for one in buttons if one.text().replace("&", "") == title).click()
    wait(0.2)


def main(iface, folder):
    offer, root = window().libraries, own_folder().root
    iface.mainWindow().resize(1200, 700)
    assert "numba" in offer.notice.text()
    press(offer.notice, "Install…")
    iface.mainWindow().grab().save(str(folder / "offer.png"))
    offer.question.grab().save(str(folder / "question.png"))
    press(offer.question, "Cancel")
    assert not offer.installing.is_busy()
    assert not root.exists()

    press(offer.notice, "Install…")
    press(offer.question, "Install")
    until(lambda: list(root.glob("*/partial-*")))
    iface.mainWindow().grab().save(str(folder / "installing.png"))
    press(offer.notice, "Cancel")
    until(lambda: not list(root.glob("*/*")), 10)

    with pytest.raises(InputError, match="numba"):
        require_libraries()  # which renews the offer
    press(offer.notice, "Install…")
    press(offer.question, "Install")
    until(lambda: not offer.installing.is_busy())
    assert "ready to use" in offer.notice.text()
    require_libraries()
