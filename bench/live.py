#!/usr/bin/env python3
"""Measures lcdctl's long-running commands on an I2C board, which must be on bus 1 at 100 kHz."""

import argparse
import os
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from run import LCDCTL, PROBE, Figures, build

LOG = Path("probe.log")
WARM_UP_SECONDS = 5
SAMPLE_SECONDS = 30
# The transfers of one frame follow each other more closely than this.
FRAME_GAP = 0.004
PRESSES = 100
FALSE_CONDITIONS = ["@temp > 200", "@disk > 100", "@undervoltage = never"]
STATUS_ROWS = ["{@host}", "{@uptime:*} {@load}", "{@date}", "{@time|%H:%M:%S} {@mem|bar}"]
FEED, FEED_NAMES = "date +t=%s", "abcd"
SOURCES = "".join(f"[[source]]\nname = '{name}'\nrun = '{FEED}'\nevery = '1s'\n" for name in FEED_NAMES)

Process = subprocess.Popen[bytes]


def lcdctl(*arguments: str) -> None:
    subprocess.run([LCDCTL, *arguments], check=True)


def configure(board: str, size: str, more: str = "") -> None:
    Path("config.toml").write_text(f"display.size = '{size}'\n{board}\n{more}\n")
    lcdctl("init")


@contextmanager
def running(*arguments: str, is_probed: bool = True) -> Iterator[Process]:
    probe = {"LD_PRELOAD": str(PROBE), "PROBE_LOG": str(LOG)} if is_probed else {}
    with subprocess.Popen([LCDCTL, *arguments], stdin=subprocess.PIPE, env=os.environ | probe, bufsize=0) as process:
        try:
            yield process
        finally:
            process.terminate()


def events(kind: str, since: float) -> list[tuple[float, int]]:
    """Returns the time and the size of each I2C transfer, or the time of each button press."""
    lines = [line.split() for line in LOG.read_text().splitlines()]
    found = [(int(nanoseconds) / 1e9, int(size)) for name, nanoseconds, size in lines if name == kind]
    return [event for event in found if event[0] > since]


def delay_until_shown(began: float) -> float:
    """Returns the time until the end of the first frame that follows `began`."""
    end = None
    for finished, size in events("i2c", began):
        if end is not None and finished - size * 9 / 100e3 > end + FRAME_GAP:
            break
        end = finished
    if end is None:
        raise SystemExit("bench: nothing was written to the display")
    return end - began


def status_field(process: Process, name: str) -> int:
    return int(re.findall(rf"(?m)^{name}:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[0])


def cpu_seconds(process: Process) -> float:
    return int(Path(f"/proc/{process.pid}/schedstat").read_text().split()[0]) / 1e9


def bytes_per_second() -> float:
    time.sleep(WARM_UP_SECONDS)
    began = time.monotonic()
    time.sleep(SAMPLE_SECONDS)
    return sum(size for _, size in events("i2c", began)) / SAMPLE_SECONDS


def status_screen(board: str, name: str, conditions: Sequence[str] = (), values: int = 0) -> Figures:
    alerts = [f"[[alert]]\nid = {number}\nwhen = '{when}'\ntext = 'warning'" for number, when in enumerate(conditions)]
    configure(board, "20x4", "\n".join(alerts))
    lcdctl("layout", *STATUS_ROWS)
    if values:
        lcdctl("set", *(f"weather.hourly.{number}={number}" for number in range(values)))
    with running("animate", is_probed=False) as animate:
        time.sleep(WARM_UP_SECONDS)
        used, memory_before = cpu_seconds(animate), status_field(animate, "VmRSS") / 1024
        time.sleep(SAMPLE_SECONDS)
        share, memory = (cpu_seconds(animate) - used) / SAMPLE_SECONDS, status_field(animate, "VmRSS") / 1024
    yield name, f"{share:.2%} of a core, {memory_before:.2f} then {memory:.2f} MiB"
    with running("animate"):
        yield "the same, on the bus", f"{bytes_per_second():.0f} bytes a second"


def static_memory(binary: Path) -> Figures:
    """Uses the simulator for both binaries, so that the two figures can be compared on any computer."""
    Path("config.toml").write_text(f"display.size = '20x4'\n[[page]]\nname = 'status'\nrows = {STATUS_ROWS}\n")
    for name, path in (("static", binary), ("dynamic", LCDCTL)):
        with subprocess.Popen([path, "animate"], env=os.environ | {"LCDCTL_SIM": "quiet"}) as animate:
            time.sleep(WARM_UP_SECONDS + SAMPLE_SECONDS)
            memory = status_field(animate, "VmRSS") / 1024
            animate.terminate()
        yield f"status screen, {name} binary", f"{memory:.2f} MiB; the file has {path.stat().st_size / (1 << 20):.2f} MiB"


def four_watches(board: str) -> Figures:
    configure(board, "20x4")
    with ExitStack() as stack:
        for row in range(4):
            stack.enter_context(running("watch", "--row", str(row), "--", "echo", "still"))
        yield "four idle watch commands", f"{bytes_per_second():.0f} bytes a second"


def four_feeds(board: str) -> Figures:
    """Compares four sources with four shell loops. The processor time includes all their child processes."""
    loop = f'for n in $(seq {SAMPLE_SECONDS}); do {FEED} | "$0" set --into $1; sleep 1; done'
    for subject, sources, looped in (("four sources", SOURCES, ""), ("four shell loops", "", FEED_NAMES)):
        configure(board, "20x4", sources)
        lcdctl("layout", *(f"{{{name}.t}}" for name in FEED_NAMES))
        results = []
        for probe in ({}, {"LD_PRELOAD": str(PROBE), "PROBE_LOG": str(LOG.resolve())}):
            began, before = time.monotonic(), os.times()
            commands = [[str(LCDCTL), "animate", "--for", f"{SAMPLE_SECONDS}s"]]
            commands += [["sh", "-c", loop, str(LCDCTL), name] for name in looped]
            for process in [subprocess.Popen(words, env=os.environ | probe) for words in commands]:
                process.wait()
            after = os.times()
            used = after.children_user + after.children_system - before.children_user - before.children_system
            results.append((used / SAMPLE_SECONDS, sum(size for _, size in events("i2c", began)) / SAMPLE_SECONDS))
        yield subject, f"{results[0][0]:.1%} of a core, {results[1][1]:.0f} bytes a second"


def scrolling_list(board: str) -> Figures:
    page = "[[page]]\nname = 'l'\neach = 'd'\nwhen = '. != x'\nduration = 'never'\nrows = ['{.|scroll}']"
    shares = []
    for count in (4, 1000):
        configure(board, "20x4", page)
        lcdctl("set", *(f"d.{number}=an item that is too long for its row" for number in range(count)))
        with running("animate", is_probed=False) as animate:
            time.sleep(WARM_UP_SECONDS)
            used = cpu_seconds(animate)
            time.sleep(SAMPLE_SECONDS)
            shares.append((cpu_seconds(animate) - used) / SAMPLE_SECONDS)
    yield "a scrolling list of 4 and of 1,000 items", f"{shares[0]:.2%} and {shares[1]:.2%} of a core"


def stream(board: str) -> Figures:
    configure(board, "20x4")
    lcdctl("layout", "Frame {n}", "{left|bar}", "{right|bar}", "{n:>20}")
    sent = []
    with running("set", "--follow") as follower:
        assert follower.stdin
        time.sleep(1)
        for n in range(100, 200):
            sent.append(time.monotonic())
            follower.stdin.write(b'{"n": %d, "left": %d, "right": %d}\n' % (n, n - 100, 200 - n))
            time.sleep(1 / 25)
    yield "four fields at 25 frames a second", f"{statistics.median(map(delay_until_shown, sent)) * 1e3:.0f} ms delay"


def time_presses(gpio: int, press: str | None) -> list[float]:
    """Runs `animate` until the button has been pressed often enough. Returns the time of each press."""
    with running("animate"):
        time.sleep(1)
        began = time.monotonic()
        if not press:
            print(f"Press the button on GPIO{gpio} {PRESSES} times.", flush=True)
        while len(events("press", began)) < PRESSES:
            if press:
                subprocess.run(press.split(), check=True, stdout=subprocess.DEVNULL)
            time.sleep(0.2)
    return [pressed for pressed, _ in events("press", began)]


def describe_delays(delays: list[float]) -> str:
    return f"median {statistics.median(delays) * 1e3:.0f} ms, longest {max(delays) * 1e3:.0f} ms"


def action(board: str, gpio: int, press: str | None) -> Figures:
    starts = Path("starts").resolve()
    key = f"[buttons]\ndown = {gpio}\n[[key]]\npress = 'down'\nrun = 'date +%s.%N >>{starts}'\n"
    configure(board, "20x4", key + SOURCES)
    lcdctl("layout", *(f"{{{name}.t}}" for name in FEED_NAMES))
    presses, clock_offset = time_presses(gpio, press), time.time() - time.monotonic()
    started = [float(line) - clock_offset for line in starts.read_text().split()]
    delays = [start - pressed for start, pressed in zip(started, presses, strict=True)]
    late = sum(delay > 0.020 for delay in delays)
    yield "from a button to its command, with four sources", f"{describe_delays(delays)}, {late} over 20 ms"


def button(board: str, gpio: int, press: str | None) -> Figures:
    def wake_ups(buttons: str) -> float:
        configure(board, "16x2", f"[motion]\npage = '1h'\n{buttons}")
        lcdctl("print", "--screen", "--wrap=char", "a" * 32)
        lcdctl("print", "--page=other", "--screen", "--wrap=char", "b" * 32)
        with running("animate", is_probed=False) as animate:
            time.sleep(WARM_UP_SECONDS)
            before = status_field(animate, "voluntary_ctxt_switches")
            time.sleep(SAMPLE_SECONDS)
            return (status_field(animate, "voluntary_ctxt_switches") - before) / SAMPLE_SECONDS

    without, idle = wake_ups(""), wake_ups(f"[buttons]\ndown = {gpio}")
    yield "wake-ups without a button, and with an idle one", f"{without:.1f} and {idle:.1f} a second"
    delays = [delay_until_shown(pressed) for pressed in time_presses(gpio, press)]
    yield "from a button to a new 16x2 page", describe_delays(delays)


def plate(board: str) -> Figures:
    traffic = []
    for buttons in ("", "[buttons]"):
        configure(board, "16x2", buttons)
        with running("animate"):
            traffic.append(bytes_per_second())
    yield "polling the plate's buttons", f"{traffic[1] - traffic[0]:.0f} more bytes a second"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--board", choices=["pcf8574", "adafruit-plate"], default="pcf8574")
    parser.add_argument("--button", type=int, metavar="GPIO", help="also measure a button on this GPIO")
    parser.add_argument("--press", metavar="COMMAND", help="a command that presses the button; the default is you")
    parser.add_argument("--static", type=Path, metavar="BINARY", help="measure only the memory of this release binary")
    options = parser.parse_args()
    build()
    board = f"[i2c]\nboard = '{options.board}'\nbus = 1"
    if options.static:
        parts = [static_memory(options.static.resolve())]
    elif options.board == "adafruit-plate":
        parts = [plate(board)]
    else:
        parts = [
            status_screen(board, "status screen with a clock"),
            status_screen(board, "the same with 3 conditions and 2,000 values", FALSE_CONDITIONS, 2000),
            four_watches(board),
            four_feeds(board),
            scrolling_list(board),
            stream(board),
        ]
    if options.button is not None:
        parts += [measure(board, options.button, options.press) for measure in (button, action)]
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        os.environ.update(LCDCTL_CONFIG=f"{scratch}/config.toml", LCDCTL_SIM="0")
        LOG.touch()
        for figures in parts:
            for name, figure in figures:
                print(f"{name:<50}{figure}", flush=True)


if __name__ == "__main__":
    main()
