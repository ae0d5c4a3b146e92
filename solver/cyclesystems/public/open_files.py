"""Open files, text or binary. Each is copied to a temporary file, and read like any other."""

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Protocol

from cyclesystems.clock import tick
from cyclesystems.errors import InputError, OutOfTime
from cyclesystems.formats import read_instances
from cyclesystems.formats.source import NamedMatroid, Options

_CHUNK = 2**16


class OpenFile(Protocol):
    def read(self, size: int, /) -> str | bytes: ...


def is_open_file(thing: Any) -> bool:
    return callable(getattr(thing, "read", None))


def name_of(file: OpenFile) -> str:
    name = getattr(file, "name", None)
    return os.fsdecode(name) if name and isinstance(name, str | bytes) else "the open file"


def instances_in_file(file: OpenFile, options: Options) -> Iterator[NamedMatroid]:
    """Those from its present position on. It is left open."""
    from tempfile import TemporaryDirectory

    name = name_of(file)
    # The extensions may say which format it is in.
    extensions = re.search(r"(\.\w{1,20}){0,3}$", name, re.ASCII)
    with TemporaryDirectory() as folder:
        path = os.path.join(folder, "input" + (extensions[0] if extensions else ""))
        is_text = _copy(file, path)
        if is_text and options.charset is not None:
            raise InputError(f'{name} is decoded already; for a charset, open it with mode "rb"')
        renamed = replace(
            options,
            charset="utf-8" if is_text else options.charset,
            note=lambda message: options.note(message.replace(path, name)),
        )
        try:
            yield from read_instances(path, renamed)
        except InputError as error:
            raise InputError(str(error).replace(path, name)) from None


def _copy(file: OpenFile, path: str) -> bool:
    """Returns whether the file gave text."""
    is_text = False
    with open(path, "wb") as copy:
        while chunk := _next_chunk(file):
            is_text = isinstance(chunk, str)
            copy.write(chunk.encode("utf-8", "surrogatepass") if isinstance(chunk, str) else chunk)
            if len(chunk) == _CHUNK:
                tick()
    return is_text


def _next_chunk(file: OpenFile) -> str | bytes:
    try:
        return file.read(_CHUNK)
    except OutOfTime:
        raise
    except UnicodeError as error:
        raise InputError(f'{name_of(file)}: {error}; open it with mode "rb"') from None
    except Exception as error:  # Each kind of file has errors of its own.
        raise InputError(f"{name_of(file)}: cannot read it: {error}") from None
