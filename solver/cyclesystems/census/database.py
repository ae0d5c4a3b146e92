"""The SQLite file of a census: its versions and its locks. docs/census.md describes the format.

The file may be on NFS, where a write-ahead log does not work, so a reader holds up a writer. Hence
no query stays open, and a lock that another program holds is waited for. The SQL is that of
SQLite 3.8.2, since Python may come with an old one.
"""

import os
import sqlite3
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import count
from typing import Any

from cyclesystems.errors import InputError

APPLICATION_ID = int.from_bytes(b"CYSY")
# SQLite's own wait cannot be interrupted, so it is short and repeated.
BUSY_SECONDS = 1.0
QUIET_WAITS = 4
_ADDED_BY_VERSION = {
    1: f"""
CREATE TABLE families (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    origin TEXT NOT NULL,
    dual INTEGER NOT NULL,
    vertices INTEGER,
    requested INTEGER NOT NULL DEFAULT 0,
    complete INTEGER NOT NULL DEFAULT 0,
    UNIQUE (name, origin, dual)
);
CREATE TABLE answers (
    family INTEGER NOT NULL REFERENCES families,
    position INTEGER NOT NULL,
    code TEXT NOT NULL,
    status TEXT NOT NULL,
    method TEXT NOT NULL,
    timeout REAL,
    minimal INTEGER,
    fundamental INTEGER,
    planar INTEGER,
    coned INTEGER,
    k33_free INTEGER,
    matroid_class TEXT,
    PRIMARY KEY (family, position)
) WITHOUT ROWID;
PRAGMA application_id = {APPLICATION_ID}
""",
    2: """
CREATE TABLE searches (
    family INTEGER NOT NULL REFERENCES families,
    position INTEGER NOT NULL,
    engine TEXT NOT NULL,
    classify INTEGER NOT NULL,
    timeout REAL,
    PRIMARY KEY (family, position, engine, classify)
) WITHOUT ROWID;
CREATE TABLE h_vectors (
    family INTEGER NOT NULL REFERENCES families,
    position INTEGER NOT NULL,
    h_vector TEXT,
    timeout REAL,
    PRIMARY KEY (family, position)
) WITHOUT ROWID;
CREATE TABLE witnesses (
    h_vector TEXT NOT NULL PRIMARY KEY,
    status TEXT NOT NULL,
    method TEXT NOT NULL,
    timeout REAL,
    witness BLOB
)
""",
}
VERSION = max(_ADDED_BY_VERSION)


class Database:
    def __init__(self, sql: sqlite3.Connection, name: str, note: Callable[[str], None]) -> None:
        self.sql, self._name, self._note = sql, name, note

    def rows(self, query: str, values: Sequence[Any] = ()) -> list[Any]:
        waits = count(1)
        while True:
            try:
                return self.sql.execute(query, values).fetchall()
            except sqlite3.OperationalError as error:
                if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                    raise
            if next(waits) == QUIET_WAITS:
                self._note(f"waiting for another program to release its lock on {self._name}")
            # A waiting writer keeps new readers out; this lets them in.
            time.sleep(BUSY_SECONDS / 4)

    @contextmanager
    def transaction(self, kind: str = "EXCLUSIVE") -> Iterator[None]:
        """All or nothing. With the lock taken at the start, no write has to wait halfway."""
        self.rows(f"BEGIN {kind}")
        with self.sql:
            yield

    def version(self) -> int:
        """0 for an empty file. Call it in a transaction, since the file may just be being made."""
        [(application,)] = self.rows("PRAGMA application_id")
        if not (application or self.rows("SELECT 1 FROM sqlite_master")):
            return 0
        version: int = self.rows("PRAGMA user_version")[0][0]
        if application != APPLICATION_ID or version < 1:
            raise InputError(f"{self._name} is not a census store; it was left as it is")
        if version > VERSION:
            raise InputError(
                f"{self._name} has store version {version}, and this release reads up to "
                f"{VERSION}; upgrade cyclesystems"
            )
        return version

    def upgrade(self, wanted: int) -> None:
        with self.transaction():
            for version in range(self.version() + 1, wanted + 1):
                # Not `executescript`, which would end the transaction.
                for statement in _ADDED_BY_VERSION[version].split(";"):
                    self.rows(statement)
                self.rows(f"PRAGMA user_version = {version}")


@contextmanager
def open_database(
    path: str | None, create: bool, note: Callable[[str], None]
) -> Iterator[Database]:
    """Without a path, it is a temporary file."""
    if path is not None and not create and not os.path.isfile(path):
        raise InputError(f"there is no census store at {path}")
    try:
        file = os.path.abspath(path) if path else ""
        with closing(sqlite3.connect(file, timeout=BUSY_SECONDS, isolation_level=None)) as sql:
            database = Database(sql, path or "", note)
            with database.transaction("DEFERRED"):
                empty = not database.version()
            if empty and not create:
                raise InputError(f"{path} is not a census store; it is empty")
            if empty:
                # The oldest version that will do, so that older releases can read it.
                database.upgrade(1)
            yield database
    except sqlite3.Error as error:
        raise InputError(f"cannot use the census store {path or ''}: {error}") from None
