#!/usr/bin/env python3
"""Compares lcdctl with other drivers, on an I2C board or on six GPIO lines that need no module."""

import argparse
import importlib.util
import json
import os
import platform
import re
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LCDCTL = ROOT / "target/release/lcdctl"
PEER = ROOT / "target/bench/release/examples/fill"
PROBE = ROOT / "target/bench/probe.so"
# The time for one character: in a 190 kHz controller, and on a 100 kHz bus through an expander.
ONE_WRITE = 43e-6 * 270 / 190
FOUR_BYTES = 4 * 9 / 100e3
SENTENCE = "Dec 21 04:00 pi backup[411]: \x1b[32mÉté\x1b[0m 21°C, 5 € saved to C:\\tmp\n".encode()

Figures = Iterator[tuple[str, str]]
# Returns the command that shows these rows.
Filler = Callable[[list[str]], list[str]]


def build() -> None:
    cargo = ["cargo", "build", "--quiet", "--release", "--locked"]
    subprocess.run([*cargo, "--target-dir", ROOT / "target"], cwd=ROOT, check=True)
    subprocess.run([*cargo, "--examples", "--target-dir", PROBE.parent], cwd=ROOT / "bench/peer", check=True)
    flags = ["-O2", "-Wall", "-Wextra", "-Werror", "-shared", "-fPIC"]
    subprocess.run(["cc", *flags, "-o", PROBE, ROOT / "bench/probe.c", "-ldl"], check=True)


def full_rows(round_number: int) -> list[str]:
    """Returns rows in which every cell differs from the round before."""
    letters = [chr(ord("A") + (round_number + cell) % 26) for cell in range(80)]
    return ["".join(letters[row * 20 :][:20]) for row in range(4)]


def seconds(command: list[str], text: bytes | None = None) -> float:
    start = time.perf_counter()
    subprocess.run(command, input=text, check=True)
    return time.perf_counter() - start


def probed(arguments: list[str], text: bytes = b"") -> tuple[float, float]:
    """Returns the seconds on the bus, and the peak memory in MiB."""
    environment = os.environ | {"LD_PRELOAD": str(PROBE)}
    command = [str(LCDCTL), *arguments]
    done = subprocess.run(command, input=text, env=environment, capture_output=True, check=True)
    nanoseconds, kibibytes = map(int, done.stderr.split())
    return nanoseconds / 1e9, kibibytes / 1024


def fill(rows: list[str]) -> list[str]:
    return ["print", "--screen", "\n".join(rows)]


def relative_to(limit: float, taken: float) -> str:
    return f"{taken * 1e3:.2f} ms, {taken / limit:.2f}x the limit"


def rplcd(*wiring: str) -> dict[str, Filler]:
    script = [sys.executable, str(ROOT / "bench/rplcd_peer.py"), *wiring]
    return {"RPLCD": lambda rows: [*script, *rows]} if importlib.util.find_spec("RPLCD") else {}


def compare(limit: float, peers: dict[str, Filler], rounds: int) -> Figures:
    commands: dict[str, Filler] = {"idle": lambda _: ["/bin/true"], "lcdctl": lambda rows: [str(LCDCTL), *fill(rows)]}
    commands |= peers
    best = dict.fromkeys(commands, float("inf"))
    # The commands take turns, so that a busy moment on the host affects all of them.
    for n in range(rounds):
        for name, command in commands.items():
            if name == "RPLCD":
                # RPLCD's start-up is too fast for a controller in 4-bit mode, so return to 8-bit mode.
                subprocess.run([LCDCTL, "raw", "--force", "cmd", "0x30"], check=True)
            best[name] = min(best[name], seconds(command(full_rows(n))))
    yield "full 20x4, whole process less starting one", relative_to(limit, best["lcdctl"] - best["idle"])
    yield "full 20x4, whole process", f"{best['lcdctl'] * 1e3:.1f} ms"
    after_pause = float("inf")
    for n in range(rounds):
        # After this pause, lcdctl also wakes a module whose power-on reset has failed.
        time.sleep(1.1)
        after_pause = min(after_pause, seconds(commands["lcdctl"](full_rows(n))))
    yield "the same, more than 1 s after the last write", f"{after_pause * 1e3:.1f} ms"
    for peer in peers:
        yield f"the same with {peer}", f"{best[peer] * 1e3:.0f} ms, {best[peer] / best['lcdctl']:.1f}x as long"


def on_the_pins(rounds: int) -> Figures:
    for columns, rows in (16, 2), (20, 4):
        size = f"{columns}x{rows}"
        screens = ([row[:columns] for row in full_rows(n)[:rows]] for n in range(rounds))
        best = min(probed(["--size", size, *fill(screen)])[0] for screen in screens)
        yield f"full {size}, first pin write to last", relative_to(columns * rows * ONE_WRITE, best)


def changed_cell() -> Figures:
    command = [str(LCDCTL), "--verbose", "print", "--row", "0", "--follow"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, bufsize=0) as lcdctl:
        assert lcdctl.stdin
        for n in range(10):
            lcdctl.stdin.write(b"count %d\n" % n)
            time.sleep(0.1)
        log = lcdctl.communicate()[1].decode()
    frames = [frame.splitlines() for frame in re.split(r"(?m)^(?=nibble 0x6)", log)[1:]]
    sizes = [sum(0.5 if line.startswith("nibble") else 1 for line in frame) for frame in frames]
    yield "one changed cell in a running command", f"{statistics.median(sizes)} bytes on the bus"


def running(name: str, arguments: list[str]) -> Figures:
    """Samples a long-running command 5 s after its start, and 30 s later."""

    def sample(pid: int) -> tuple[float, float]:
        peak = re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[0]
        return int(Path(f"/proc/{pid}/schedstat").read_text().split()[0]) / 1e9, int(peak) / 1024

    with subprocess.Popen([str(LCDCTL), *arguments]) as lcdctl:
        time.sleep(5)
        used_before, peak_before = sample(lcdctl.pid)
        time.sleep(30)
        used, peak = sample(lcdctl.pid)
        lcdctl.send_signal(signal.SIGTERM)
    yield name, f"{(used - used_before) / 30:.2%} of a core, {peak_before:.1f} then {peak:.1f} MiB"


def pages(rounds: int) -> Figures:
    def lay_out(count: int, long_rows: int) -> None:
        seconds([str(LCDCTL), "init"])
        for n, name in enumerate(["main", *(f"p{n}" for n in range(1, count))]):
            rows = [row * (3 if at < long_rows else 1) for at, row in enumerate(full_rows(n))]
            seconds([str(LCDCTL), "--page", name, *fill(rows), "--wrap=scroll"])

    def one_command(count: int) -> float:
        lay_out(count, 0)
        return min(seconds([str(LCDCTL), *fill(full_rows(n))]) for n in range(rounds))

    yield "a command with 32 full pages against one", f"{one_command(32) / one_command(1):.2f}x as long"
    yield from running("animate with nothing moving", ["animate"])
    yield from running("scroll at its default interval", ["scroll", "--row", "0", *full_rows(0)])
    lay_out(8, 2)
    yield from running("animate with 8 pages, 2 marquees on each", ["animate"])
    seconds([str(LCDCTL), "init"])


def much_text(rounds: int) -> Figures:
    def text(size: int) -> bytes:
        return (SENTENCE * (size // len(SENTENCE) + 1))[:size]

    # A log must be read to its end, so --append is the slowest form.
    command = [str(LCDCTL), "print", "--append"]
    small, large = (min(seconds(command, text(n)) for _ in range(rounds)) for n in (100 << 10, 1 << 20))
    yield "1 MiB of text against 100 KiB", f"{large * 1e3:.0f} ms, {large / small:.1f}x as long"
    yield "peak memory, full 20x4", f"{probed(['print', '--screen', '--wrap=char', 'x' * 80])[1]:.1f} MiB"
    yield "peak memory, 1 MiB of text", f"{probed(['print', '--append'], text(1 << 20))[1]:.1f} MiB"
    for lines in (10_000, 1_000_000):
        peak = probed(["print", "--append", "--follow"], SENTENCE * lines)[1]
        yield f"peak memory, {lines:,} --follow lines", f"{peak:.1f} MiB"


def large_json(rounds: int) -> Figures:
    def document(count: int) -> bytes:
        """With 4,096 values, this is just below 1 MiB."""
        return json.dumps({f"sensor {n}": {"text": "é\n" + "x" * 216} for n in range(count)}).encode()

    def best(count: int) -> float:
        seconds([str(LCDCTL), "init"])
        text = document(count)
        return min(seconds([str(LCDCTL), *arguments], text) for _ in range(rounds))

    arguments = ["set", "--into", "bench"]
    small, large = best(410), best(4096)
    yield "JSON at the limits against a tenth of it", f"{large * 1e3:.0f} ms, {large / small:.1f}x as long"
    yield "peak memory, JSON at the limits", f"{probed(arguments, document(4096))[1]:.1f} MiB"
    seconds([str(LCDCTL), "init"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--chip", default="/dev/gpiochip0")
    parser.add_argument("--pins", default="25,24,23,17,18,22", help="RS, E and D4 to D7: %(default)s")
    parser.add_argument("--board", choices=["pcf8574", "mcp23008"], help="time this board instead, on a 100 kHz bus 1")
    parser.add_argument("--address", default="27", help="the board's, in hexadecimal: %(default)s")
    parser.add_argument("--rounds", type=int, default=41)
    parser.add_argument("--build-only", action="store_true")
    options = parser.parse_args()
    build()
    if options.build_only:
        return
    pins, rounds = options.pins.split(","), options.rounds
    if options.board:
        wiring = f"[i2c]\nboard = '{options.board}'\naddress = '{options.address}'\nbus = 1"
        parts = [compare(80 * FOUR_BYTES, rplcd(options.board, options.address), rounds)]
    else:
        wires = "\n".join(map("{} = {}".format, ["rs", "e", "d4", "d5", "d6", "d7"], pins))
        wiring = f"chip = '{options.chip}'\n[pins]\n{wires}"
        peers: dict[str, Filler] = {"hd44780-driver": lambda rows: [str(PEER), options.chip, *pins, *rows]}
        parts = [on_the_pins(rounds), compare(80 * ONE_WRITE, peers | rplcd(*pins), rounds)]
        parts += [changed_cell(), pages(rounds), much_text(rounds), large_json(rounds)]
    with tempfile.TemporaryDirectory() as scratch:
        # RPLCD's GPIO library leaves files where it runs.
        os.chdir(scratch)
        Path("config.toml").write_text(f"display.size = '20x4'\n{wiring}\n")
        os.environ.update(LCDCTL_CONFIG=f"{scratch}/config.toml", LCDCTL_SIM="0")
        if subprocess.run([LCDCTL, "init"], check=False).returncode:
            sys.exit("bench: choose a chip and six free lines with --chip and --pins, or a board's --address")
        print(f"{platform.machine()}, {os.cpu_count()} cores; times are the best of {rounds}")
        for figures in parts:
            for name, figure in figures:
                print(f"{name:<46}{figure}", flush=True)
        print(f"{'stripped release binary':<46}{LCDCTL.stat().st_size / (1 << 20):.2f} MiB")


if __name__ == "__main__":
    main()
