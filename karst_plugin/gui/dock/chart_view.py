"""Shows a chart that was drawn in the background, with a time cursor, and zooms it by mouse."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QEvent, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPalette
from qgis.PyQt.QtWidgets import QWidget

from ...bridge.language import tr
from ...core.results.view import Canvas, Picture, Span

_DRAG_PIXELS = 5
_WHEEL_ZOOM = 0.7  # for each notch
_CURSOR, _BAND = QColor(230, 60, 60, 110), QColor(90, 150, 220, 70)


class ChartView(QWidget):
    outdated = pyqtSignal()
    zoomed = pyqtSignal(object)  # a span, or None for all
    clicked = pyqtSignal(float)

    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self.time_cursor: Span | None = None
        self._image, self._hint = QImage(), ""
        self._drag: tuple[float, float] | None = None
        self._asked: Span | None = None  # the wheel may turn faster than pictures come
        self.setMinimumSize(420, 200)
        self.setToolTip(tr("Drag or scroll to zoom, Shift+scroll to pan, double-click for all."))

    def canvas(self) -> Canvas:
        ratio = self.devicePixelRatioF()
        colour = self.palette().color
        return Canvas(
            round(self.width() * ratio),
            round(self.height() * ratio),
            self.logicalDpiX() * ratio,
            colour(QPalette.ColorRole.Base).name(),
            colour(QPalette.ColorRole.Text).name(),
        )

    def show_picture(self, picture: Picture, is_last: bool) -> None:
        self.picture = picture
        self._image = QImage(picture.rgba, *picture.size, QImage.Format.Format_RGBA8888).copy()
        if is_last:
            self._asked = picture.shown
        self.update()

    def show_hint(self, text: str) -> None:
        self.picture, self._hint, self._asked = None, text, None
        self.update()

    def show_time(self, span: Span | None) -> None:
        self.time_cursor = span
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        if self.picture is None:
            centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect(), int(centred), self._hint)
            return
        painter.drawImage(self.rect(), self._image)
        if self._has_time():
            painter.setClipRect(self._axes())
            if self.time_cursor:
                painter.fillRect(self._band(*map(self._x_of, self.time_cursor)), _CURSOR)
            if self._drag:
                painter.fillRect(self._band(*sorted(self._drag)), _BAND)

    def resizeEvent(self, event: Any) -> None:
        self.outdated.emit()

    def changeEvent(self, event: Any) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self.outdated.emit()

    def mousePressEvent(self, event: Any) -> None:
        if self._has_time() and event.button() == Qt.MouseButton.LeftButton:
            self._drag = event.pos().x(), event.pos().x()

    def mouseMoveEvent(self, event: Any) -> None:
        self._drag = self._drag and (self._drag[0], event.pos().x())
        self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        drag, self._drag = self._drag, None
        self.update()
        if drag and self._has_time():
            left, right = sorted((drag[0], event.pos().x()))
            if right - left < _DRAG_PIXELS:
                self.clicked.emit(self._time_at(left))
            else:
                self.zoomed.emit((self._time_at(left), self._time_at(right)))

    def mouseDoubleClickEvent(self, event: Any) -> None:
        self.zoomed.emit(None)

    def wheelEvent(self, event: Any) -> None:
        if not (self._has_time() and self._asked):
            return
        (start, end), turn = self._asked, event.angleDelta()
        notches = (turn.y() or turn.x()) / 120
        if not turn.y() or event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            shift = -0.2 * notches * (end - start)
            self._asked = start + shift, end + shift
        else:
            fixed = start + (end - start) * self._share_at(event.position().x())
            scale = _WHEEL_ZOOM**notches
            self._asked = fixed + (start - fixed) * scale, fixed + (end - fixed) * scale
        self.zoomed.emit(self._asked)

    def _has_time(self) -> bool:
        return self.picture is not None and self.picture.view.chart != "duration"

    def _axes(self) -> QRectF:
        left, top, width, height = self.picture.time_axis if self.picture else (0, 0, 1, 1)
        across, down = self.width(), self.height()
        return QRectF(left * across, top * down, width * across, height * down)

    def _shown(self) -> Span:
        return self.picture.shown if self.picture else (0, 1)

    def _band(self, left: float, right: float) -> QRectF:
        return QRectF(left, 0, max(right - left, 2), self.height())

    def _share_at(self, x: float) -> float:
        return float(min(max((x - self._axes().left()) / self._axes().width(), 0), 1))

    def _time_at(self, x: float) -> float:
        start, end = self._shown()
        return start + (end - start) * self._share_at(x)

    def _x_of(self, time: float) -> float:
        start, end = self._shown()
        return float(self._axes().left() + self._axes().width() * (time - start) / (end - start))
