"""The libraries as this QGIS has them: where its own folder is, and how it runs pip."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, QProcess, QProcessEnvironment, pyqtSignal

from ..core.feedback import Feedback
from ..core.installation.libraries import Library, check_libraries, faulty
from ..core.installation.own_folder import OwnFolder
from ..core.messages import InputError, listed

_POLL_MS = 100


class _Alarm(QObject):
    libraries_lacking = pyqtSignal(list)  # their names, from any thread


ALARM = _Alarm()


def own_folder() -> OwnFolder:
    """In the profile, since an upgrade of the plugin empties the plugin's folder."""
    return OwnFolder(Path(QgsApplication.qgisSettingsDirPath()) / "karst-libraries")


@cache  # of a success; a failure is tried again
def require_libraries() -> None:
    names = faulty(check_libraries())
    if names and own_folder().needs_restart():
        raise InputError("The libraries are installed. Restart QGIS to use them.")
    if names:
        ALARM.libraries_lacking.emit(names)
        raise InputError(
            "This needs Python libraries that are missing or broken: {names}. Run Check "
            "installation (karst:checkinstallation), which can install them.",
            names=listed(names),
        )


def install(feedback: Feedback) -> list[Library]:
    """On the core's thread."""
    from ..core.installation.installer import install_libraries

    own = own_folder()
    libraries = install_libraries(own, run_program, feedback)
    if own.needs_restart():
        feedback.warn("The libraries are installed. Restart QGIS to use them.")
    else:
        feedback.info("The libraries are installed, and ready to use.")
    return libraries


def run_program(
    command: list[str], variables: dict[str, str], feedback: Feedback
) -> tuple[int, str]:
    """With Qt, which opens no console on Windows and needs no standard streams."""
    process = QProcess()
    environment = QProcessEnvironment.systemEnvironment()
    for name, value in variables.items():
        environment.insert(name, value)
    process.setProcessEnvironment(environment)
    process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
    process.setWorkingDirectory(str(Path(command[0]).parent))  # Python imports from there
    process.start(command[0], command[1:])
    if not process.waitForStarted():
        return 1, process.errorString()
    try:
        while process.state() != QProcess.ProcessState.NotRunning:
            process.waitForFinished(_POLL_MS)
            feedback.stop_if_cancelled()
    finally:
        process.kill()
        process.waitForFinished()
    has_crashed = process.exitStatus() == QProcess.ExitStatus.CrashExit
    return has_crashed or process.exitCode(), bytes(process.readAll()).decode(errors="replace")
