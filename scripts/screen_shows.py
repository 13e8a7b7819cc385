"""Waits until Xvfb's screen shows an amber glass, and on it the dots of a snapshot if one is named.

Usage: screen_shows.py XWD_FILE [SNAPSHOT_FILE SCREEN_NAME]
"""

import struct
import sys
import time
from collections.abc import Callable
from pathlib import Path

OPENING_SECONDS: int = 120
PATIENCE_SECONDS: int = 8
GLASS_MARGIN: int = 20


class Screen:
    def __init__(self, file: Path) -> None:
        self.xwd: bytes = file.read_bytes()
        header: tuple[int, ...] = struct.unpack_from(">25I", self.xwd)
        self.width, self.height, self.stride = header[4], header[5], header[12]
        self.start: int = header[0] + 12 * header[19]

    def is_bright(self, x: int, y: int) -> bool:
        blue, _, red = struct.unpack_from("3B", self.xwd, self.start + y * self.stride + 4 * x)
        return red > 180 and blue < 80

    def top_of_glass(self) -> int | None:
        return next((y for y in range(self.height) if self.is_bright(self.width // 2, y)), None)

    def dots(self, columns: int, rows: int) -> list[str]:
        top: int | None = self.top_of_glass()
        if top is None:
            return []
        across: list[int] = [x for x in range(self.width) if self.is_bright(x, top)]
        pitch: int = (len(across) - 2 * GLASS_MARGIN) // columns

        def dot(x: int, y: int) -> str:
            centre: int = GLASS_MARGIN + pitch // 2
            return "." if self.is_bright(across[0] + centre + x * pitch, top + centre + y * pitch) else "#"

        return ["".join(dot(x, y) for x in range(columns)) for y in range(rows)]


def comes_true(condition: Callable[[], bool], seconds: int) -> bool:
    deadline: float = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.1)
    return True


def wait_for_snapshot(screen: Path, snapshots: Path, name: str) -> None:
    blocks: list[list[str]] = [block.splitlines() for block in snapshots.read_text().split("\n\n")]
    expected: list[str] = next(block[1:] for block in blocks if block[:1] == [name])

    def shown() -> list[str]:
        return Screen(screen).dots(len(expected[0]), len(expected))

    if not comes_true(lambda: shown() == expected, PATIENCE_SECONDS):
        sys.exit("\n".join([f"the window should show {name}:", *expected, "but it shows:", *shown()]))
    print(f"the window shows {name}, as in {snapshots.name}")


def main(screen: Path, snapshot: list[str]) -> None:
    if not comes_true(lambda: Screen(screen).top_of_glass() is not None, OPENING_SECONDS):
        sys.exit("no window shows a glass")
    if snapshot:
        wait_for_snapshot(screen, Path(snapshot[0]), snapshot[1])


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:])
