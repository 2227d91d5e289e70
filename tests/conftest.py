import contextlib
import io
import json
import os
import shlex
import shutil
import signal
import subprocess
import sys
from types import SimpleNamespace

import pytest
from hypothesis import settings

import p2xsim
from p2xsim.cli import main
from support import DATA, FAULTS, ROOT, wait_for

# A shell ignores Ctrl-C for a background job, and the commands under test would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)
os.environ["MPLBACKEND"] = "Agg"
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--long", action="store_true", help="run the tests marked long too")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--long"):
        for item in items:
            if item.get_closest_marker("long"):
                item.add_marker(pytest.mark.skip(reason="it is slow: add --long"))


@pytest.fixture(scope="session")
def human():
    return p2xsim.load("microglia_human")


@pytest.fixture(scope="session")
def rodent():
    return p2xsim.load("microglia_rodent")


@pytest.fixture(scope="session")
def relaxing():
    """x' = gain * ATP - k * x, and y = x^2: simple enough to solve by hand."""
    return p2xsim.load(DATA / "relaxing.ant")


@pytest.fixture
def cli(tmp_path, monkeypatch):
    """Run a command line in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(line, status=0):
        out, err = io.StringIO(), io.StringIO()
        with (
            contextlib.redirect_stdout(out),
            contextlib.redirect_stderr(err),
            pytest.raises(SystemExit) as ending,
        ):
            main(shlex.split(line))
        assert ending.value.code == status, out.getvalue() + err.getvalue()
        return SimpleNamespace(out=out.getvalue(), err=err.getvalue())

    return run


@pytest.fixture
def faults(tmp_path):
    """Inputs that release 1.0.0 got wrong, copied into the folder where `cli` runs."""
    for path in (*FAULTS.glob("*/*"), ROOT / "examples" / "five_doses.atf"):
        shutil.copy(path, tmp_path)
    return tmp_path


@pytest.fixture(scope="session")
def dask_scheduler(tmp_path_factory):
    with dask_cluster(tmp_path_factory, 2) as (address, _):
        yield address


@pytest.fixture
def doomed_cluster(tmp_path_factory):
    with dask_cluster(tmp_path_factory, 1) as cluster:
        yield cluster


@contextlib.contextmanager
def dask_cluster(tmp_path_factory, workers):
    """A real scheduler on loopback, with workers in folders of their own: address and processes."""
    processes = []

    def start(module, *arguments):
        folder = tmp_path_factory.mktemp(module)
        command = [sys.executable, "-m", f"distributed.cli.{module}", *arguments]
        local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        processes.append(subprocess.Popen(command + local, cwd=folder, **quiet))
        return folder

    try:
        card = start("dask_scheduler", "--port", "0", "--scheduler-file", "card.json") / "card.json"
        wait_for(lambda: card.exists() and card.read_text().rstrip().endswith("}"))
        address = json.loads(card.read_text())["address"]
        for _ in range(workers):
            start("dask_worker", address, "--nthreads", "1", "--no-nanny")
        from distributed import Client

        with Client(address, set_as_default=False) as client:
            client.wait_for_workers(workers, timeout=90)
        yield address, processes
    finally:
        for process in processes:
            process.kill()
            process.wait()
