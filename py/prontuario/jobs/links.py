"""A job in an address: `#job=` and its JSON in unpadded base64url."""

import json
from binascii import b2a_base64
from collections.abc import Mapping


def job_fragment(job: Mapping[str, object]) -> str:
    text = json.dumps(job, ensure_ascii=False, separators=(",", ":"))
    encoded = b2a_base64(text.encode(errors="replace"), newline=False).decode()
    return "#job=" + encoded.rstrip("=").replace("+", "-").replace("/", "_")
