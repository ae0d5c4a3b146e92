"""The flags that an error message offers, as reading options."""

import re

_FLAG = r"--(?:format \w+|(?:no-)?header|columns \d+ \d+|transpose)"


def offers(message):
    for offer in re.findall(rf"{_FLAG}(?: {_FLAG})*", message):
        options = {}
        for flag in re.findall(_FLAG, offer):
            name, *values = flag[2:].split()
            if name == "columns":
                options[name] = tuple(map(int, values))
            else:
                options[name.removeprefix("no-")] = values[0] if values else name != "no-header"
        yield options
