"""Fails if a command line that one program takes would be refused by another, going by their help.

Usage: same_flags.py OLD_PROGRAM NEW_PROGRAM
"""

import re
import subprocess
import sys
from pathlib import Path


def read_help(program: str, command: list[str]) -> tuple[set[str], set[str]]:
    """What a command and those under it take, and what they require."""
    text: str = subprocess.check_output([program, *command, "-h"], text=True)
    usage: str = re.findall(r"^Usage: (.*)", text, re.MULTILINE)[0]
    takes: set[str] = set()
    for line in re.findall(r"^ +((?:-\w, )?--\w.*)", text, re.MULTILINE):
        names: str = line.split("  ")[0]
        listed: list[str] = re.findall(r"\[possible values: (.*?)\]", line)
        for flag in re.findall(r"(?:^| )(--?[\w-]+)", names):
            takes.add(f"{flag} VALUE" if "<" in names else flag)
            takes.update(f"{flag} {value}" for values in listed for value in values.split(", "))
    arguments: list[str] = re.findall(r"^  ([<\[])\w", text, re.MULTILINE)
    takes.update(f"argument {number + 1}" for number in range(len(arguments)))
    requires: set[str] = {f"argument {number + 1}" for number in range(arguments.count("<"))}
    requires.update(re.findall(r" (--[\w-]+)", usage))

    commands: str = text.partition("Commands:\n")[2].partition("\n\n")[0]
    for name in set(re.findall(r"^  (\S+)", commands, re.MULTILINE)) - {"help"}:
        inner_takes, inner_requires = read_help(program, [*command, name])
        takes.update({name}, (f"{name} {it}" for it in inner_takes))
        requires.update(f"{name} {it}" for it in inner_requires)
    return takes, requires


def main(old: str, new: str) -> None:
    took, required = read_help(old, [])
    takes, requires = read_help(new, [])
    name: str = Path(new).name
    breaks: list[str] = [f"{name} no longer takes {it}" for it in sorted(took - takes)]
    for it in sorted(requires - required):
        command: str = re.split(r"--|argument", it)[0].strip()
        if not command or command in took:
            breaks.append(f"{name} now requires {it}")
    if "--help" not in took:
        breaks.append(f"the help of {old} could not be read")
    if breaks:
        sys.exit("\n".join(breaks))
    print(f"{name}: {len(took)} commands, flags and values still hold")


if __name__ == "__main__":
    main(*sys.argv[1:])
