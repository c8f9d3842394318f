"""numba's cache, made safe against damaged files, full disks and several processes at once."""

from __future__ import annotations

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Any

from numba.core.caching import IndexDataCacheFile, NullCache
from numba.core.compiler import CompileResult

from .fingerprint import fingerprint
from .folder import cache_folder
from .waiting import COMPILING, in_the_background

_CHECKSUM_BYTES = hashlib.sha256().digest_size


def compiled_once(kernel: Any) -> Any:
    """Makes a numba function compile in the background, and keep the result on disk."""
    if hasattr(kernel, "py_func"):  # not so under NUMBA_DISABLE_JIT
        kernel._cache = _KernelCache(kernel)
        # numba calls this when Python calls a kernel with types that it has not met.
        kernel._compile_for_args = in_the_background(kernel._compile_for_args)
    return kernel


class _KernelCache(NullCache):
    def __init__(self, kernel: Any) -> None:
        self._kernel = kernel

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        entry = self._entry(signature, context.codegen())
        # A damaged file can raise anything. Compiling again replaces it.
        with suppress(Exception):
            saved = entry.load(signature) if entry else None
            if saved is not None:
                return CompileResult._rebuild(context, *saved)
        COMPILING.set()
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        entry = self._entry(signature, result.codegen)
        if entry and not result.library.has_dynamic_globals:  # those hold this run's addresses
            with suppress(OSError):
                entry.flush()
                entry.save(signature, result._reduce())

    def _entry(self, signature: Any, codegen: Any) -> _Entry | None:
        """One for each signature: processes that shared an index could swap their code."""
        folder = cache_folder()
        if folder is None:
            return None
        key = repr((fingerprint(self._kernel), signature, codegen.magic_tuple()))
        digest = hashlib.sha256(key.encode()).hexdigest()[:24]
        return _Entry(str(folder), f"{self._kernel.__name__}-{digest}", source_stamp=digest)


class _Entry(IndexDataCacheFile):
    """Each file ends in a checksum, because damaged machine code would crash QGIS."""

    def _dump(self, value: Any) -> bytes:
        data = super()._dump(value)
        return data + hashlib.sha256(data).digest()

    def _load_data(self, name: str) -> Any:
        data = Path(self._data_path(name)).read_bytes()
        is_whole = hashlib.sha256(data[:-_CHECKSUM_BYTES]).digest() == data[-_CHECKSUM_BYTES:]
        return super()._load_data(name) if is_whole else None
