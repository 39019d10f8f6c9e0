"""How fast verification runs: python tests/benchmarks/verification.py [--deep]"""

import json
import os
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import psutil

from safeworking.verification.sampling.machine import sample
from safeworking.verification.trials.running import run_trials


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


def trials_beside_the_machine():
    """Each has both cores to itself in turn, so neither is helped by what else is running."""
    with ProcessPoolExecutor(2) as pool:
        for name, run, sizes in (("machine", sample, (100, 100)), ("trials", run_trials, (range(500), range(500)))):
            list(pool.map(run, (0, 0), (2, 2) if run is sample else (range(2), range(2))))
            started = time.monotonic()
            results = list(pool.map(run, (1, 2), sizes))
            yield name, results, time.monotonic() - started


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
    (_, samples, sampled), (_, batches, tried) = trials_beside_the_machine()
    machine = sum(each.steps for each in samples) / sampled
    steps, lines = (sum(getattr(each, key) for each in batches) / tried for key in ("steps", "lines"))
    print(f"steps a second on two cores: trials {steps:,.0f}, Hypothesis {machine:,.0f} ({steps / machine:.1f}x)")
    print(f"of the trials', lines put to the desk: {lines:,.0f} ({lines / machine:.1f}x)")
