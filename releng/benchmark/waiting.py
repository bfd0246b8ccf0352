# SPDX-License-Identifier: EPL-2.0
"""Times whole processes, as a user waits for them. It needs a display.

Arguments: the launcher, the folder of the examples, and a folder to work in.
"""
import os
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROUNDS = 3
SETTLING_SECONDS = 15


def seconds(*command):
    taken = []
    for _ in range(ROUNDS):
        start = time.monotonic()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        taken.append(time.monotonic() - start)
    return statistics.median(taken)


def start_ide(launcher, project, workspace):
    """Returns the seconds until its window shows, and its peak of resident megabytes once the project is open."""
    start = time.monotonic()
    ide = subprocess.Popen([launcher, project], env={**os.environ, "RUNGSMITH_WORKSPACE": str(workspace)},
                           stderr=subprocess.DEVNULL)
    while subprocess.run(["xdotool", "search", "--onlyvisible", "--name", "^Rungsmith *$"], capture_output=True).returncode:
        if ide.poll() is not None:
            sys.exit("the IDE ended before it showed a window")
        time.sleep(0.1)
    shown = time.monotonic() - start
    time.sleep(SETTLING_SECONDS)
    java = int(Path(f"/proc/{ide.pid}/task/{ide.pid}/children").read_text().split()[0])
    peak = next(line for line in Path(f"/proc/{java}/status").read_text().splitlines() if line.startswith("VmHWM"))
    os.kill(java, 9)
    ide.wait()
    return shown, int(peak.split()[1]) * 1024 / 1e6


def main(launcher, examples, folder):
    checks = {example.parent.name: seconds(launcher, "check", example.parent) for example in examples.glob("*/hardware.plc")}
    slowest = max(checks, key=checks.get)
    print(f"check, s: {min(checks.values()):.2f} to {checks[slowest]:.2f} ({slowest})")
    print(f"a day of traffic-light, s: {seconds(launcher, 'run', examples / 'traffic-light', '--for', '24h'):.1f}")
    project = shutil.copytree(examples / "traffic-light", folder / "traffic-light")
    shown, megabytes = zip(*(start_ide(launcher, project, folder / f"workspace{n}") for n in range(ROUNDS)))
    print(f"IDE: its window shows after {statistics.median(shown):.1f} s; at most {max(megabytes):.0f} MB resident")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
