"""The SQLite file that holds a census. The format is described in docs/census.md."""

import os
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any, NamedTuple

from cyclesystems.census.worker import Answer
from cyclesystems.errors import InputError

APPLICATION_ID = int.from_bytes(b"CYSY")
VERSION = 1
STATUSES = ("exists", "none", "unknown")
_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS families (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    origin TEXT NOT NULL,
    dual INTEGER NOT NULL,
    vertices INTEGER,
    requested INTEGER NOT NULL DEFAULT 0,
    complete INTEGER NOT NULL DEFAULT 0,
    UNIQUE (name, origin, dual)
);
CREATE TABLE IF NOT EXISTS answers (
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
PRAGMA application_id = {APPLICATION_ID};
PRAGMA user_version = {VERSION};
COMMIT;
"""


class Family(NamedTuple):
    id: int
    name: str
    origin: str
    """What fixes the order of its instances: the generator, or the first code of a file."""
    dual: bool
    vertices: int | None
    requested: bool
    complete: bool

    @property
    def title(self) -> str:
        return "duals of " * self.dual + self.name


class Store:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self.sql = connection

    def families(self) -> list[Family]:
        return [
            Family(*row) for row in self.sql.execute("SELECT * FROM families ORDER BY vertices, id")
        ]

    def family(
        self, name: str, origin: str, dual: bool, vertices: int | None, requested: bool
    ) -> Family:
        """The family of this description, added if it is new."""
        with self.sql:
            key = name, origin, dual
            self.sql.execute(
                "INSERT INTO families (name, origin, dual, vertices, requested) VALUES (?,?,?,?,?) "
                "ON CONFLICT (name, origin, dual) DO UPDATE "
                "SET requested = requested OR excluded.requested",
                (*key, vertices, requested),
            )
        return next(f for f in self.families() if (f.name, f.origin, f.dual) == key)

    def set_complete(self, family: Family, complete: bool) -> None:
        with self.sql:
            self.sql.execute("UPDATE families SET complete = ? WHERE id = ?", (complete, family.id))

    def add(self, family: Family, answers: Iterable[Answer]) -> None:
        """All or none of them. A time-out never replaces an answer."""
        later = ", ".join(f"{f} = coalesce(excluded.{f}, {f})" for f in Answer._fields[5:])
        with self.sql:
            self.sql.executemany(
                f"INSERT INTO answers VALUES ({family.id}{', ?' * len(Answer._fields)}) "
                "ON CONFLICT (family, position) DO UPDATE SET "
                "method = iif(excluded.status = 'unknown', method, excluded.method), "
                "status = iif(excluded.status = 'unknown', status, excluded.status), "
                f"timeout = excluded.timeout, {later}",
                answers,
            )

    def answers(self, family: Family, condition: str = "1", *values: Any) -> Iterator[Answer]:
        """In the order of the input. `condition` is SQL of ours, and never a user's text."""
        query = f"SELECT * FROM answers WHERE family = ? AND ({condition}) ORDER BY position"
        return (Answer(*row[1:]) for row in self.sql.execute(query, (family.id, *values)))

    def count(self, family: Family, conditions: Iterable[str], by_class: bool = False) -> list[int]:
        counted = "DISTINCT iif({}, matroid_class, NULL)" if by_class else "iif({}, 1, NULL)"
        columns = ", ".join(f"count({counted.format(condition)})" for condition in conditions)
        return list(
            self.sql.execute(
                f"SELECT {columns} FROM answers WHERE family = ?", (family.id,)
            ).fetchone()
        )


@contextmanager
def open_store(path: str | None, create: bool) -> Iterator[Store]:
    """Without a path, the store is a temporary file."""
    if path is not None and not create and not os.path.isfile(path):
        raise InputError(f"there is no census store at {path}")
    try:
        with closing(sqlite3.connect(os.path.abspath(path) if path else "", timeout=60)) as sql:
            application, version, tables = (
                sql.execute(query).fetchone()[0]
                for query in (
                    "PRAGMA application_id",
                    "PRAGMA user_version",
                    "SELECT count(*) FROM sqlite_master",
                )
            )
            if create and not (application or tables):
                sql.executescript(_SCHEMA)
            elif application != APPLICATION_ID:
                raise InputError(f"{path} is not a census store; it was left as it is")
            elif version != VERSION:
                raise InputError(
                    f"{path} has store version {version}, and this release reads up to {VERSION}; "
                    "upgrade cyclesystems"
                )
            yield Store(sql)
    except sqlite3.Error as error:
        raise InputError(f"cannot use the census store {path or ''}: {error}") from None
