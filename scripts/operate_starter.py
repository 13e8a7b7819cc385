"""Runs the starter's firmware on an emulated core, works its knob, checks its screens and prints its RAM.

Usage: operate_starter.py FIRMWARE.bin STATIC_RAM_BYTES

Of the STM32C011 there is only what the firmware waits for: the flags of its oscillators, SysTick, port A,
and an I2C port with a backpack and a module behind it. It knows nothing of the pins' modes.
"""

import struct
import sys
from pathlib import Path

from unicorn import UC_ARCH_ARM, UC_MODE_MCLASS, UC_MODE_THUMB, Uc
from unicorn.arm_const import UC_ARM_REG_LR, UC_ARM_REG_PC, UC_ARM_REG_PRIMASK, UC_ARM_REG_SP

FLASH: int = 0x0800_0000
RAM: int = 0x2000_0000
RAM_BYTES: int = 6 * 1024
PAINT: bytes = b"\xa5"
OSCILLATORS: tuple[int, ...] = (0x4002_1000, 0x4002_1060)
I2C_STATUS: int = 0x4000_5418
I2C_DATA: int = 0x4000_5428
PORT_A: int = 0x5000_0010
SYSTICK_CONTROL: int = 0xE000_E010
SYSTICK_RELOAD: int = 0xE000_E014
# A step is a tenth of a millisecond: a byte on I2C, and so many instructions at 12 MHz and two cycles each.
STEP_INSTRUCTIONS: int = 600
STEP_CYCLES: int = 1200
BUTTON: int = 4


class Module:
    """As much of an HD44780 behind a PCF8574 as shows text."""

    def __init__(self) -> None:
        self.outputs: int = 0
        self.is_four_bit: bool = False
        self.high_nibble: int | None = None
        self.address: int | None = 0
        self.memory: bytearray = bytearray(b"?" * 256)

    def set_outputs(self, outputs: int) -> None:
        if self.outputs & 4 and not outputs & 4:
            nibble: int = self.outputs >> 4
            if not self.is_four_bit:
                self.is_four_bit = nibble == 2
            elif self.high_nibble is None:
                self.high_nibble = nibble
            else:
                self.take(self.high_nibble << 4 | nibble, is_data=bool(self.outputs & 1))
                self.high_nibble = None
        self.outputs = outputs

    def take(self, byte: int, is_data: bool) -> None:
        if is_data and self.address is not None:
            self.memory[self.address] = byte
            self.address += 1
        elif not is_data and byte >= 0x40:
            self.address = byte - 0x80 if byte >= 0x80 else None
        elif not is_data and byte == 1:
            self.memory[:] = b" " * 256
            self.address = 0

    def text(self) -> str:
        return (self.memory[:16] + b"|" + self.memory[0x40:0x50]).decode("latin-1")


class Board:
    def __init__(self, firmware: bytes) -> None:
        self.module: Module = Module()
        self.registers: dict[int, int] = {}
        self.closed_switches: int = 0
        self.is_sending: bool = False
        self.is_bus_held: bool = False
        self.cycles: int = 0
        self.vectors: tuple[int, ...] = struct.unpack_from("<16I", firmware)
        self.core: Uc = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
        self.core.mem_map(FLASH, 32 * 1024)
        self.core.mem_write(FLASH, firmware)
        self.core.mem_map(RAM, RAM_BYTES)
        self.core.mem_write(RAM, PAINT * RAM_BYTES)
        for base in (0x4000_0000, 0x5000_0000, 0xE000_0000):
            self.core.mmio_map(base, 0x10_0000, self.read, base, self.write, base)
        self.core.reg_write(UC_ARM_REG_SP, self.vectors[0])
        self.core.reg_write(UC_ARM_REG_PC, self.vectors[1])

    def read(self, _core: Uc, offset: int, _size: int, base: int) -> int:
        address: int = base + offset
        if address == I2C_STATUS:
            # Ready for a byte, stopped and complete.
            return 0 if self.is_sending else 0b0110_0011
        if address == PORT_A:
            return ~self.closed_switches & 0xFFFF
        # Each oscillator is ready as soon as it is on.
        return self.registers.get(address, 0) | (0x402 if address in OSCILLATORS else 0)

    def write(self, _core: Uc, offset: int, _size: int, value: int, base: int) -> None:
        address: int = base + offset
        if address == I2C_DATA:
            self.module.set_outputs(value)
            self.is_sending = True
        elif address >> 8 != I2C_DATA >> 8:
            self.registers[address] = value

    def run(self, ms: float) -> None:
        for _ in range(round(10 * ms)):
            self.core.emu_start(self.core.reg_read(UC_ARM_REG_PC) | 1, FLASH, count=STEP_INSTRUCTIONS)
            self.is_sending &= self.is_bus_held
            if self.registers.get(SYSTICK_CONTROL, 0) & 3 == 3:
                self.cycles += STEP_CYCLES
            period: int = self.registers.get(SYSTICK_RELOAD, 0) + 1
            if self.cycles >= period and not self.core.reg_read(UC_ARM_REG_PRIMASK):
                self.cycles %= period
                self.interrupt()

    def interrupt(self) -> None:
        context: object = self.core.context_save()
        # The core would push eight registers, and align the stack.
        self.core.reg_write(UC_ARM_REG_SP, self.core.reg_read(UC_ARM_REG_SP) - 32 & ~7)
        self.core.reg_write(UC_ARM_REG_LR, FLASH | 1)
        self.core.emu_start(self.vectors[15], FLASH, count=10 * STEP_INSTRUCTIONS)
        self.core.context_restore(context)

    def switch(self, closed: int, ms: float) -> None:
        """Moves the contacts, which bounce for the first 0.4 ms."""
        for switches in (closed, self.closed_switches) * 2:
            self.closed_switches = switches
            self.run(0.1)
        self.closed_switches = closed
        self.run(ms - 0.4)

    def press(self, ms: int = 80) -> None:
        self.switch(BUTTON, ms)
        self.switch(0, 80)

    def turn(self, detents: int) -> None:
        """Turns at 150 detents a second, or a little faster."""
        for closed in ((1, 3, 2, 0) if detents > 0 else (2, 3, 1, 0)) * abs(detents):
            self.switch(closed, 1.6)

    def expect(self, text: str) -> None:
        self.run(100)
        if text not in self.module.text():
            sys.exit(f"the starter shows {self.module.text()!r}, and not {text!r}")


def main(firmware: str, static_ram: str) -> None:
    board: Board = Board(Path(firmware).read_bytes())
    board.run(200)
    board.expect("Tea         3:00")
    board.press()
    board.turn(1)
    board.press()
    board.turn(50)
    board.expect("[53min]")

    # The first detent starts a flush, which the bus holds up until all the others have passed.
    board.is_bus_held = True
    board.turn(-40)
    board.expect("[53min]")
    board.is_bus_held = False
    board.expect("[13min]")

    board.press()
    board.press(ms=700)
    board.expect("Tea        13:00")
    board.press()
    board.press()
    board.run(2000)
    board.expect("Tea        12:58")

    free: bytes = bytes(board.core.mem_read(RAM, RAM_BYTES))[int(static_ram) :]
    print(int(static_ram) + len(free.lstrip(PAINT)))


if __name__ == "__main__":
    main(*sys.argv[1:])
