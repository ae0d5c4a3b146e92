"""The entry point of the command. It is outside the package, so that it can catch Ctrl-C while the
package is still being imported."""

import os
import sys


def main() -> int:
    # Our matrices are small, and idle threads of the linear algebra library only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        from cyclesystems import cli

        return cli.main()
    except KeyboardInterrupt:
        print("cyclesystems: interrupted", file=sys.stderr)
        return 130
