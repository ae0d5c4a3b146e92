"""Shows the example at the end of each docstring as code, in the API reference."""

import griffe


class FenceExamples(griffe.Extension):
    def on_instance(self, *, obj, **_):
        if obj.docstring and "\n>>> " in obj.docstring.value:
            text, _, example = obj.docstring.value.partition("\n>>> ")
            obj.docstring.value = f"{text}\n```pycon\n>>> {example}\n```"
