"""The entry point of the command. It is outside the package, so that it can catch Ctrl-C while the
package is still being imported."""

import sys


def main() -> int:
    try:
        from cyclesystems import cli

        return cli.main()
    except KeyboardInterrupt:
        print("cyclesystems: interrupted", file=sys.stderr)
        return 130
