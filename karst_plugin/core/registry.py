"""Interchangeable models or searches, by name."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from importlib import import_module
from operator import getitem
from typing import Any, Generic, TypeVar

Kind = TypeVar("Kind")


class Registry(Mapping[str, Kind], Generic[Kind]):
    """Each is an attribute of a module, which is imported on first use.

    So the toolbox can list the names even where the libraries are missing.
    """

    def __init__(self, package: str, modules: Mapping[str, str], attribute: str = "MODEL") -> None:
        self._package, self._modules, self._attribute = package, modules, attribute

    def __getitem__(self, name: str) -> Kind:
        found: Kind = getattr(import_module(self._modules[name], self._package), self._attribute)
        return found

    def reduced(self, member: Kind) -> tuple[Any, ...]:
        """For `pickle`: by its name, so that another process takes it from its own code."""
        return getitem, (self, next(name for name in self if self[name] is member))

    def __contains__(self, name: object) -> bool:
        return name in self._modules

    def __iter__(self) -> Iterator[str]:
        return iter(self._modules)

    def __len__(self) -> int:
        return len(self._modules)
