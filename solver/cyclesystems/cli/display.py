"""Systems as a person reads them."""

from cyclesystems.system import CycleSystem


def print_system(system: CycleSystem) -> None:
    for number, row in enumerate(system.indices, 1):
        print(f"  C{number} = {system.matroid._show(row)}")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" + "s" * (number != 1)
