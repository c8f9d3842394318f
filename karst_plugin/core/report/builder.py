"""The one report builder: a single HTML file with its charts inside, and all text escaped."""

from __future__ import annotations

import base64
import io
import math
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import TYPE_CHECKING, Any

from ..messages import Message

if TYPE_CHECKING:  # the installation check writes a report even where matplotlib is missing
    from matplotlib.figure import Figure

_TIME = re.compile(r"\d{4}-\d\d[-\d :]*")
_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 960px;
       margin: 2em auto; padding: 0 1em; }
h2 { border-bottom: 1px solid #ccc; margin-top: 1.8em; }
table { border-collapse: collapse; margin: 1em 0; }
th, td { padding: 0.25em 0.9em; border-bottom: 1px solid #ddd; text-align: left; }
th { border-bottom-color: #888; vertical-align: bottom; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.time { white-space: nowrap; }
.notice { background: #fff6dd; border-left: 4px solid #e0a800; padding: 0.5em 1em; }
img { width: 100%; }
pre { background: #f3f3f3; padding: 0.7em 1em; white-space: pre-wrap; }
"""


class Report:
    def __init__(self, title: str, **values: Any) -> None:
        self._title = _html(Message(title, **values))
        self._body = [f"<h1>{self._title}</h1>"]

    def heading(self, template: str, level: int = 2, **values: Any) -> None:
        self._body.append(f"<h{level}>{_html(Message(template, **values))}</h{level}>")

    def paragraph(self, template: str, **values: Any) -> None:
        self._body.append(f"<p>{_html(Message(template, **values))}</p>")

    def notice(self, text: Message | str) -> None:
        self._body.append(f'<p class="notice">{_html(text)}</p>')

    def notices(self, *texts: Message | str) -> None:
        """An empty text is passed over."""
        for text in texts:
            if text:
                self.notice(text)

    def command(self, text: str) -> None:
        self._body.append(f"<pre>{escape(text)}</pre>")

    def table(self, headers: Sequence[str | Message], rows: Iterable[Sequence[Any]]) -> None:
        """Numbers are rounded and set flush right."""
        body = [list(row) for row in rows]
        aligned = [
            ' class="number"' if any(_is_number(row[column]) for row in body) else ""
            for column in range(len(headers))
        ]
        titles = [Message(one) if isinstance(one, str) else one for one in headers]
        lines = [_row("th", titles, aligned), *(_row("td", row, aligned) for row in body)]
        self._body.append("<table>\n" + "\n".join(lines) + "\n</table>")

    def chart(self, figure: Figure, description: Message) -> None:
        picture = io.BytesIO()
        figure.savefig(picture, format="png", pil_kwargs={"compress_level": 2})
        data = base64.b64encode(picture.getvalue()).decode("ascii")
        self._body.append(f'<img alt="{_html(description)}" src="data:image/png;base64,{data}">')

    def html(self) -> str:
        body = "\n".join(self._body)
        return (
            f'<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n'
            f"<title>{self._title}</title>\n"
            f"<style>{_STYLE}</style>\n</head>\n<body>\n{body}\n</body>\n</html>\n"
        )


def _row(tag: str, cells: Sequence[Any], aligned: list[str]) -> str:
    texts = (_cell(tag, _html(cell), align) for cell, align in zip(cells, aligned))
    return f"<tr>{''.join(texts)}</tr>"


def _cell(tag: str, text: str, align: str) -> str:
    kind = ' class="time"' if not align and _TIME.fullmatch(text) else align
    return f"<{tag}{kind}>{text}</{tag}>"


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float))


def _html(value: Any) -> str:
    return escape(_rounded(value) if _is_number(value) else str(value)).replace("\n", "<br>")


def _rounded(number: float) -> str:
    if math.isnan(number):
        return "–"
    if abs(number) >= 100:  # a comma would be a decimal mark to many
        return f"{number:,.0f}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    return f"{number + 0.0:.3g}"
