"""The `prontuario` command."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from prontuario.present.data import result_data
from prontuario.present.plain import result_text
from prontuario.runner import run
from prontuario.text import LANGS
from prontuario.version import __version__

EXIT_CODES = {"pass": 0, "info": 0, "fail": 1, "incomplete": 1, "invalid": 2}


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="prontuario", description="Steel and concrete checks.")
    parser.add_argument("--version", action="version", version=__version__)
    check = parser.add_subparsers(required=True).add_parser("check", help="check a job or a list of jobs")
    check.add_argument("file", help="a JSON file, or - for standard input")
    check.add_argument("--json", action="store_true", help="print results as JSON")
    check.add_argument("--lang", choices=LANGS, default="en")
    args = parser.parse_args(argv)
    document = json.loads(sys.stdin.buffer.read() if args.file == "-" else Path(args.file).read_bytes())
    runs = [run(job) for job in (document if isinstance(document, list) else [document])]
    if args.json:
        data = [result_data(r.result, args.lang) for r in runs]
        print(json.dumps(data if isinstance(document, list) else data[0], allow_nan=False))
    else:
        print("\n\n".join(result_text(r.job, r.result.complete(), args.lang) for r in runs))
    return max((EXIT_CODES[r.result.status] for r in runs), default=0)
