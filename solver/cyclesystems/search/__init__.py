"""Deciding, counting and listing systems. The lemmas are numbered as in docs/mathematics.md."""
