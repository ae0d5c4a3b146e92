"""SAT and CP-SAT models for choosing circuits: integers in, integers out.

This package is internal to cyclesystems, and imports nothing from it.
"""
