"""Fails if a type had one method of a name and now has several, which makes `Type::method` ambiguous.

Usage: one_path.py OLD_FOLDER NEW_FOLDER    Each holds rustdoc's JSON of the libraries.
"""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any


def count_methods(folder: str) -> Counter[str]:
    """By the crate, the first module, the type and the name, so that private modules may move."""
    methods: Counter[str] = Counter()
    for file in Path(folder).glob("*.json"):
        crate: dict[str, Any] = json.loads(file.read_text())
        for item in crate["index"].values():
            block: dict[str, Any] | None = item["inner"].get("impl")
            if block is not None and block["trait"] is None and "resolved_path" in block["for"]:
                *modules, owner = crate["paths"][str(block["for"]["resolved_path"]["id"])]["path"]
                for member in block["items"]:
                    name: str = crate["index"][str(member)]["name"]
                    methods["::".join([*modules[:2], owner, name])] += 1
    if not methods:
        sys.exit(f"{folder} has no methods")
    return methods


if __name__ == "__main__":
    old, new = map(count_methods, sys.argv[1:])
    ambiguous: list[str] = sorted(name for name in old if old[name] == 1 and new[name] > 1)
    if ambiguous:
        sys.exit(f"these paths have become ambiguous: {', '.join(ambiguous)}")
