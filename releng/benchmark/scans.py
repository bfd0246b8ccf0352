# SPDX-License-Identifier: EPL-2.0
"""Times the workload through `rungsmith run`, in STL and in IL, in turns with its C form, and compares their checksums.

Arguments: the launcher, and the folder that holds the three forms.
"""
import statistics
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import workload as w
import workload_il as il

SCANS = 3_000_000
ROUNDS = 7

# What each form calls the bytes that the C form's `logic` checksum covers: (V address, layout, operand).
STL_CELLS = [(a, ">I", f"VD{a}:hex") for a in range(w.SEAL_BASE, w.TIMER_BASE, 4)]
IL_CELLS = ([(w.SEAL_BASE + n // 8, n % 8, il.bit(w.nth_bit(w.SEAL_BASE, n))) for n in range(600)]
            + [(a, ">H", il.word(a) + ":hex") for a in range(w.WORD_BASE, w.REAL_BASE, 2)]
            + [(a, ">I", il.real(a).replace("%MF", "%MD") + ":hex") for a in range(w.REAL_BASE, w.TIMER_BASE, 4)])
FORMS = {"STL": ("workload.awl", "ST40", STL_CELLS), "IL": ("workload.il", "TM200CE24T", IL_CELLS)}


def output(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def run_c(folder):
    fields = dict(field.split("=") for field in output(folder / "workload", str(SCANS)).split())
    return float(fields["ns_per_scan"]), int(fields["logic"], 16)


def run_emulator(launcher, folder, file, cpu, cells):
    *values, stats = output(launcher, "run", folder / file, "--cpu", cpu, "--scans", str(SCANS), "--scan-time", "100ms",
                            "--stats", *(f"--print={operand}" for _, _, operand in cells)).splitlines()
    memory = bytearray(w.TIMER_BASE)
    for (address, layout, _), line in zip(cells, values, strict=True):
        value = int(line.split(" = ")[1].removeprefix("16#"), 16)
        if isinstance(layout, int):
            memory[address] |= value << layout
        else:
            struct.pack_into(layout, memory, address, value)
    return float(stats.split()[-1]), zlib.crc32(memory[w.SEAL_BASE:])


def main(launcher, folder):
    times = {name: [] for name in ("C", *FORMS)}
    for _ in range(ROUNDS):
        nanos, expected = run_c(folder)
        times["C"].append(nanos)
        for name, form in FORMS.items():
            nanos, checksum = run_emulator(launcher, folder, *form)
            if checksum != expected:
                sys.exit(f"{name} gives the checksum {checksum:08x}, and C gives {expected:08x}")
            times[name].append(nanos)
    for name, taken in times.items():
        best, median = min(taken), statistics.median(taken)
        print(f"{name}, ns per scan: best {best:.0f}, ratio {best / min(times['C']):.2f}; "
              f"median {median:.0f}, ratio {median / statistics.median(times['C']):.2f}; checksum {expected:08x}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
