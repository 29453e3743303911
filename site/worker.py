"""The worker's script: it carries requests from the page to the engine."""

import json
import sys
import traceback
from importlib import import_module
from pathlib import Path

from pyscript import sync

from prontuario.web import handle

EXTRAS = Path("/library/extras.txt")


class ExtrasNeeded(BaseException):
    """Not an Exception, so that it gets past the engine's handlers."""


class ExtrasFinder:
    """The last place where an import looks. The page then fetches the extras and asks again."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> None:
        if name in EXTRAS.read_text().split():
            raise ExtrasNeeded


def answer(request: str) -> str:
    try:
        return f'{{"answer":{handle(request)}}}'
    except ExtrasNeeded:
        # Python remembers what each folder held.
        sys.path_importer_cache.clear()
        return '{"needsExtras":true}'
    except Exception:
        return json.dumps({"fault": traceback.format_exc()})


import_module("prontuario.runner")
sys.meta_path.append(ExtrasFinder)
sync.answer = answer
