"""Makes the changes that a section of docs/start.md shows, in a copy of the starter.

Usage: follow_guide.py FOLDER HEADING

In the section's `diff` blocks, `# PATH` names a file, and the lines after it come in that file's order.
"""

import re
import sys
from pathlib import Path

GUIDE: Path = Path(__file__).parent.parent / "docs/start.md"


def change(file: Path, diff: list[str]) -> None:
    lines: list[str] = file.read_text(encoding="utf-8").splitlines()
    place: int = 0
    for line in diff:
        sign: str = line[0]
        text: str = line[1:]
        if sign == "+":
            lines.insert(place, text)
        elif text in lines[place:]:
            place = lines.index(text, place)
        else:
            sys.exit(f"{GUIDE.name} shows a line that {file.name} lacks: {text}")
        if sign == "-":
            del lines[place]
        else:
            place += 1
    file.write_text("\n".join(lines) + "\n", encoding="utf-8")


def main(folder: str, heading: str) -> None:
    section: str = GUIDE.read_text(encoding="utf-8").partition(f"## {heading}\n")[2].partition("\n## ")[0]
    diffs: str = "".join(re.findall(r"^```diff\n(.*?)^```", section, re.MULTILINE | re.DOTALL))
    if not diffs:
        sys.exit(f"{GUIDE.name} shows no change under {heading}")
    for part in re.split(r"^# ", diffs, flags=re.MULTILINE)[1:]:
        lines: list[str] = part.splitlines()
        change(Path(folder) / lines[0], lines[1:])


if __name__ == "__main__":
    main(*sys.argv[1:])
