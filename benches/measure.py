"""Runs processes in turn and keeps the medians of their time and memory."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]
ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Row:
    """One line of the result: the product beside its peer."""

    work: str
    product: float
    peer: float
    peer_name: str
    unit: str
    limit: float | None

    @property
    def ratio(self) -> float:
        return self.product / self.peer

    @property
    def holds(self) -> bool:
        return self.limit is None or self.ratio <= self.limit


Job = Callable[[], Cost]


def run(command: Command, folder: Path | None = None, env: Mapping[str, str] = {}) -> Cost:
    """The wall time, and the peak memory of the largest process that the command starts."""
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, env={**os.environ, **env}, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != 0:
            errors.seek(0)
            sys.exit(f"{' '.join(map(str, command))} failed:\n{errors.read().decode()[-4000:]}")
    return Cost(seconds, usage.ru_maxrss * 1024 / 1e6)


def interleaved(jobs: Mapping[str, Job], rounds: int) -> dict[str, Cost]:
    """Runs every job once a round, so that a slow spell of the machine hits them all."""
    samples: dict[str, list[Cost]] = {name: [] for name in jobs}
    for _ in range(rounds):
        for name, job in jobs.items():
            samples[name].append(job())
    return {
        name: Cost(statistics.median(cost.seconds for cost in costs), statistics.median(cost.megabytes for cost in costs))
        for name, costs in samples.items()
    }
