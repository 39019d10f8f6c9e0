"""How fast verification runs: python tests/benchmarks/verification.py [--deep]"""

import json
import os
import subprocess
import sys
import time

import psutil


def measure(*options):
    """Run the command, watching the memory and processor time of all its processes."""
    started, peak = time.monotonic(), 0
    before = sum(os.times()[2:4])
    command = [sys.executable, "-m", "safeworking", "verify", "--json", *options]
    with psutil.Popen(command, stdout=subprocess.PIPE) as process:
        while True:
            try:
                output, _ = process.communicate(timeout=0.2)
                break
            except subprocess.TimeoutExpired:
                peak = max(peak, sum(map(memory, [process, *process.children(recursive=True)])))
    seconds = time.monotonic() - started
    return json.loads(output), seconds, (sum(os.times()[2:4]) - before) / seconds, peak


def memory(process):
    try:
        return process.memory_info().rss
    except psutil.Error:
        return 0


def rate(results, key):
    return sum(each[key] for each in results) / sum(each["seconds"] for each in results)


if __name__ == "__main__":
    found, seconds, cores, peak = measure(*sys.argv[1:])
    explorer, machine = rate(found["searches"], "steps"), rate(found["samples"], "steps")
    decisions = rate(found["searches"], "decisions")
    print(f"established: {found['ok']}; {found['exhausted_states']:,} states exhausted")
    print(f"{seconds:.0f} s, {cores:.1f} cores busy, {peak / 1e6:.0f} MB at most across all processes")
    print(f"steps a processor-second: explorer {explorer:,.0f}, Hypothesis {machine:,.0f} ({explorer / machine:.0f}x)")
    print(f"of the explorer's, fresh kernel decisions: {decisions:,.0f} ({decisions / machine:.1f}x)")
