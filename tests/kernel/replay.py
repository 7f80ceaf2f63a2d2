"""Replays a kernel GPIO trace into a 16x2 HD44780, and judges the checks that are noted in it.

It shares no code with lcdctl's simulator. It ignores timing: the emulator's clock is too coarse.
"""

import re
import sys
from pathlib import Path

# As in packaging/examples/config.toml.
RS, ENABLE, DATA = 25, 24, (23, 17, 18, 22)
STAGES = ["commands", "units", "shutdown"]


class Module:
    def __init__(self) -> None:
        self.levels: dict[int, int] = {}
        self.ddram = [0x20] * 128
        self.cgram = [0x15] * 64
        self.eight_bit, self.two_lines, self.on, self.in_cgram = True, False, False, False
        self.address = self.shift = 0
        self.high_nibble: int | None = None
        self.has_painted = False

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
            # Display control is the last instruction of a paint.
            self.on = self.has_painted = bool(byte & 0x04)
        elif 0x01 <= byte < 0x04:
            self.ddram = [0x20] * 128 if byte == 0x01 else self.ddram
            self.in_cgram, self.address, self.shift = False, 0, 0
        elif byte != 0x06:
            raise NotImplementedError(f"no scenario sends instruction {byte:#04x}")

    def glass(self) -> str:
        def cell(address: int) -> str:
            code = self.ddram[address]
            return f"<{bytes(self.cgram[code % 8 * 8 :][:8]).hex()}>" if code < 16 else chr(code)

        def row(start: int) -> str:
            return "".join(cell(start + (n + self.shift) % 40) for n in range(16)).rstrip()

        return f"{row(0x00)}|{row(0x40)}" if self.on and self.two_lines else "(off, or one line)"


def bar_length(glass: str) -> int:
    """In dots, if the second row is a bar: full blocks, and perhaps a glyph whose rows are alike."""
    bar = re.fullmatch(r".*\|(\xff*)(?:<(..)\2{7}>)?", glass)
    return 5 * len(bar[1]) + int(bar[2] or "0", 16).bit_count() if bar else 0


def judge(trace: str) -> list[tuple[bool, str]]:
    module, base = Module(), 0
    verdicts: list[tuple[bool, str]] = []
    finished: list[str] = []
    # Each screen that a paint has ended on.
    film: list[str] = []
    for line in trace.splitlines():
        if change := re.search(r"gpio_value: (\d+) set (\d)", line):
            module.set_line(int(change[1]) - base, int(change[2]))
            if module.has_painted:
                film.append(module.glass())
                module.has_painted = False
        elif note := re.search(r"tracing_mark_write: (\w+) (.*)", line):
            kind, text = note.groups()
            if kind == "header":
                base = int(text.split()[-1])
            elif kind == "finished":
                finished.append(text)
            elif kind == "shows":
                right = module.glass() == text
                verdicts.append((right, text if right else f"{module.glass()}, not {text}"))
            elif kind == "showed":
                verdicts.append((any(text in glass for glass in film), f"at some time, {text}"))
            elif kind == "rose":
                lengths = [bar for glass in film if (bar := bar_length(glass))]
                rose = bool(lengths) and lengths[-1] > lengths[0]
                verdicts.append((rose, f"the bar went through {list(dict.fromkeys(lengths))} dots"))
            else:
                verdicts.append((kind == "passed", text))
    return [*verdicts, (finished == STAGES, f"stages finished: {', '.join(finished)}")]


def main() -> int:
    verdicts = judge(Path(sys.argv[1]).read_text())
    for right, text in verdicts:
        print("ok  " if right else "FAIL", text)
    return 0 if all(right for right, _ in verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
