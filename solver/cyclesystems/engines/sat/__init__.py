"""The engines `sat` and `cpsat`: a search among candidate circuits, with no structure theorem.

`core` runs it on one reduced component. `candidates` lists the possible rows, and `cegar` is the
loop that refines the solver's choice. `plain` searches by the definition alone.
"""
