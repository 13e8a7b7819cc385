"""Waits until Xvfb's screen shows an amber glass with the dots of a snapshot.

Usage: screen_shows.py XWD_FILE SNAPSHOT_FILE SCREEN_NAME
"""

import struct
import sys
import time
from pathlib import Path

PATIENCE_SECONDS: int = 8
GLASS_MARGIN: int = 20


def dots_on_screen(xwd: bytes, columns: int, rows: int) -> list[str]:
    header: tuple[int, ...] = struct.unpack_from(">25I", xwd)
    width, height, stride = header[4], header[5], header[12]
    start: int = header[0] + 12 * header[19]

    def is_bright(x: int, y: int) -> bool:
        blue, _, red = struct.unpack_from("3B", xwd, start + y * stride + 4 * x)
        return red > 180 and blue < 80

    def is_amber_row(y: int) -> bool:
        return is_bright(width // 2, y)

    top: int | None = next(filter(is_amber_row, range(height)), None)
    if top is None:
        return []
    across: list[int] = [x for x in range(width) if is_bright(x, top)]
    pitch: int = (len(across) - 2 * GLASS_MARGIN) // columns

    def dot(x: int, y: int) -> str:
        centre: int = GLASS_MARGIN + pitch // 2
        return "." if is_bright(across[0] + centre + x * pitch, top + centre + y * pitch) else "#"

    return ["".join(dot(x, y) for x in range(columns)) for y in range(rows)]


def main(screen: Path, snapshots: Path, name: str) -> None:
    blocks: list[list[str]] = [block.splitlines() for block in snapshots.read_text().split("\n\n")]
    expected: list[str] = next(block[1:] for block in blocks if block[:1] == [name])
    deadline: float = time.monotonic() + PATIENCE_SECONDS
    while (shown := dots_on_screen(screen.read_bytes(), len(expected[0]), len(expected))) != expected:
        if time.monotonic() > deadline:
            sys.exit("\n".join([f"the window should show {name}:", *expected, "but it shows:", *shown]))
        time.sleep(0.1)
    print(f"the window shows {name}, as in {snapshots.name}")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3])
