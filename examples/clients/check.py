"""Checks files through a running Tenon:  python3 check.py FILE...

Exits with 0 if they are clean, 1 if they are not, and 2 if there is no answer.
"""

import base64
import json
import os
import sys
import time
from pathlib import Path
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen

SERVER = os.environ.get("TENON_SERVER", "http://127.0.0.1:8080")
TOKEN = os.environ.get("TENON_TOKEN")


def post(route: str, body: object, attempts: int = 4) -> Any:
    """Tries again while the service is busy."""
    headers = {"Content-Type": "application/json"} | ({"Authorization": f"Bearer {TOKEN}"} if TOKEN else {})
    try:
        with urlopen(Request(SERVER + route, json.dumps(body).encode(), headers), timeout=30) as response:
            return json.load(response)
    except HTTPError as refusal:
        wait = refusal.headers["Retry-After"]
        if wait is None or attempts == 1:
            raise OSError(json.load(refusal)["detail"]) from refusal
        time.sleep(int(wait))
        return post(route, body, attempts - 1)


def as_file(path: str) -> dict[str, str]:
    """The file as bytes, so that Tenon works out its encoding."""
    return {"path": path, "encoding": "base64", "content": base64.b64encode(Path(path).read_bytes()).decode()}


def main(paths: list[str]) -> int:
    try:
        answer = post("/v1/check", {"files": [as_file(path) for path in paths]})
    except OSError as failure:
        print(failure, file=sys.stderr)
        return 2
    for found in answer["diagnostics"]:
        place = "{path}:{line}:{column}".format(path=found["path"], **found["range"]["start"])
        print(f"{place}: {found['severity']}[{found['code']}]: {found['message']}")
    return 0 if answer["ok"] else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
