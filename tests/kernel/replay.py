"""Replays a GPIO trace and an I2C trace into 16x2 modules, and evaluates the checks in the GPIO trace.

This shares no code with lcdctl's simulator. It ignores timing, because the emulator's clock is coarse.
"""

import re
import sys
from pathlib import Path

# These pins are those of packaging/examples/config.toml.
RS, ENABLE, DATA = 25, 24, (23, 17, 27, 22)
STAGES = ["commands", "controls", "units", "release", "shutdown"]


class Module:
    def __init__(self) -> None:
        self.levels: dict[int, int] = {}
        self.ddram = [0x20] * 128
        self.cgram = [0x15] * 64
        self.eight_bit, self.two_lines, self.on, self.in_cgram = True, False, False, False
        self.address = self.shift = 0
        self.high_nibble: int | None = None
        self.has_finished_write = False

    def set_line(self, line: int, level: int) -> None:
        falls = line == ENABLE and self.levels.get(line) == 1 and level == 0
        self.levels[line] = level
        if not falls:
            return
        nibble = sum(self.levels.get(pin, 0) << bit for bit, pin in enumerate(DATA))
        if self.eight_bit:
            self.receive(nibble << 4 | 0x0F)
        elif self.high_nibble is None:
            self.high_nibble = nibble
        else:
            byte, self.high_nibble = self.high_nibble << 4 | nibble, None
            self.receive(byte)

    def receive(self, byte: int) -> None:
        if self.levels.get(RS):
            ram = self.cgram if self.in_cgram else self.ddram
            ram[self.address] = byte
            self.address = (self.address + 1) % len(ram)
        elif byte >= 0x40:
            self.in_cgram = byte < 0x80
            self.address = byte & (0x3F if self.in_cgram else 0x7F)
        elif byte >= 0x20:
            self.eight_bit, self.two_lines = bool(byte & 0x10), bool(byte & 0x08)
        elif byte >= 0x18:
            self.shift += -1 if byte & 0x04 else 1
        elif 0x08 <= byte < 0x10:
            # Display control is the last instruction of each write.
            self.on = self.has_finished_write = bool(byte & 0x04)
        elif 0x01 <= byte < 0x04:
            self.ddram = [0x20] * 128 if byte == 0x01 else self.ddram
            self.in_cgram, self.address, self.shift = False, 0, 0
        elif byte != 0x06:
            raise NotImplementedError(f"no scenario sends instruction {byte:#04x}")

    def screen(self) -> str:
        def cell(address: int) -> str:
            code = self.ddram[address]
            return f"<{bytes(self.cgram[code % 8 * 8 :][:8]).hex()}>" if code < 16 else chr(code)

        def row(start: int) -> str:
            return "".join(cell(start + (n + self.shift) % 40) for n in range(16)).rstrip()

        return f"{row(0x00)}|{row(0x40)}" if self.on and self.two_lines else "(off, or one line)"


def bar_length(screen: str) -> int:
    """Returns the length in dots of a bar on the second row, or 0 if there is no bar."""
    bar = re.fullmatch(r".*\|(\xff*)(?:<(..)\2{7}>)?", screen)
    return 5 * len(bar[1]) + int(bar[2] or "0", 16).bit_count() if bar else 0


def judge(trace: str) -> list[tuple[bool, str]]:
    module, base = Module(), 0
    verdicts: list[tuple[bool, str]] = []
    finished: list[str] = []
    # The screen at the end of each write.
    screens: list[str] = []
    for line in trace.splitlines():
        if change := re.search(r"gpio_value: (\d+) set (\d)", line):
            module.set_line(int(change[1]) - base, int(change[2]))
            if module.has_finished_write:
                screens.append(module.screen())
                module.has_finished_write = False
        elif note := re.search(r"tracing_mark_write: (\w+) (.*)", line):
            kind, text = note.groups()
            if kind == "header":
                base = int(text.split()[-1])
            elif kind == "finished":
                finished.append(text)
            elif kind == "shows":
                is_right = module.screen() == text
                verdicts.append((is_right, text if is_right else f"{module.screen()}, not {text}"))
            elif kind == "showed":
                verdicts.append((any(text in screen for screen in screens), f"at some time, {text}"))
            elif kind == "rose":
                lengths = [bar for screen in screens if (bar := bar_length(screen))]
                rose = bool(lengths) and lengths[-1] > lengths[0]
                verdicts.append((rose, f"the bar went through {list(dict.fromkeys(lengths))} dots"))
            else:
                verdicts.append((kind == "passed", text))
    return [*verdicts, (finished == STAGES, f"stages finished: {', '.join(finished)}")]


def judge_i2c(trace: str) -> tuple[bool, str]:
    """Each byte sets the outputs of a PCF8574 backpack. E changes last, as it does on the GPIOs."""
    module = Module()
    for data in re.findall(r"i2c_send send\(addr:0x3f\) data:0x(\w+)", trace):
        for line, bit in zip((RS, *DATA, ENABLE), (0, 4, 5, 6, 7, 2), strict=True):
            module.set_line(line, int(data, 16) >> bit & 1)
    return module.screen() == "Through the real|I2C driver", f"on I2C, {module.screen()}"


def main() -> int:
    verdicts = [*judge(Path(sys.argv[1]).read_text()), judge_i2c(Path(sys.argv[2]).read_text())]
    for is_right, text in verdicts:
        print("ok  " if is_right else "FAIL", text)
    return 0 if all(is_right for is_right, _ in verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
