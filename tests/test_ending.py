"""A command that is ended from outside, and a file that is replaced."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import p2xsim
from p2xsim.base.files import write_text

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")

SWEEP = "sweep neuron_tb --vary g_NaP=2:3:4 --until 100000s --measure bursts -j 2"


def waited(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()) and time.monotonic() < deadline:
        time.sleep(0.1)
    return found


def status(process_id):
    """Its state, its parent, and the CPU ticks that it has used."""
    try:
        fields = Path(f"/proc/{process_id}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return "Z", 0, 0
    return fields[0], int(fields[1]), int(fields[11])


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_busy_workers_end_with_their_sweep(number, tmp_path):
    sweep = subprocess.Popen([sys.executable, "-m", "p2xsim", *SWEEP.split()], cwd=tmp_path)

    def busy():
        every = {int(each): status(each) for each in os.listdir("/proc") if each.isdecimal()}
        return [
            each
            for each, (_, parent, ticks) in every.items()
            if parent == sweep.pid and ticks > 150
        ]

    workers = waited(busy)
    sweep.send_signal(number)
    assert workers and sweep.wait(60) in (128 + signal.SIGTERM, -signal.SIGKILL)
    assert waited(lambda: all(status(each)[0] == "Z" for each in workers))


def test_sigterm_does_not_wait_for_the_solver(tmp_path):
    """The one call of the solver would take hours."""
    write_text(tmp_path / "m.ant", "x' = 1e3*y; y' = -1e3*x; x = 1; y = 0")
    line = "run m.ant --until 20000 --step 1"
    run = subprocess.Popen([sys.executable, "-m", "p2xsim", *line.split()], cwd=tmp_path)
    try:
        assert waited(lambda: status(run.pid)[2] > 400)
        run.terminate()
        assert run.wait(30) == -signal.SIGTERM
    finally:
        run.kill()


def test_sigterm_during_a_write_leaves_nothing(tmp_path):
    code = (
        "import os, pathlib, p2xsim.cli\n"
        "pathlib.Path.replace = lambda *_: os.kill(os.getpid(), 15)\n"
        "p2xsim.cli.main('run patch_p2x4 --until 1s -o r.csv'.split())"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=tmp_path, timeout=120).returncode == 143
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_a_replaced_file_keeps_its_mode(tmp_path, mode):
    write_text(path := tmp_path / "r.csv", "old")
    path.chmod(mode)
    p2xsim.load("patch_p2x4").simulate(until="1 s").save(path)
    assert path.stat().st_mode & 0o777 == mode and path.read_text() != "old"
