"""The explorer in Chromium: how soon a move is drawn, and whether memory grows over many moves.

python benchmarks/explorer.py [MOVES]
python benchmarks/explorer.py picture FILE.png
"""

import statistics
import sys
import time
from pathlib import Path

import psutil

import p2xsim

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from browsing import Visit, chromium, served

PULSE = "--atp 1mM --from 2s --for 15s --until 30s"
# From the slider's change until the frame after the one that draws the new calcium.
MOVE = """([number, position]) => new Promise(done => {
    const models = [...Bokeh.documents[0].all_models]
    const source = models.find(each => each.name == "model Ca_i")
    const drawn = () => {
        source.properties.data.change.disconnect(drawn)
        requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now() - began)))
    }
    source.properties.data.change.connect(drawn)
    const sliders = models.filter(each => each.type == "Slider")
    const began = performance.now()
    sliders.sort((a, b) => a.id.localeCompare(b.id))[number].value = position
})"""


def megabytes(server, visit):
    """Of the server, its worker, and the page's script after a collection."""
    inspector = visit.page.context.new_cdp_session(visit.page)
    inspector.send("HeapProfiler.collectGarbage")
    heap = inspector.send("Runtime.getHeapUsage")
    process = psutil.Process(server.pid)
    sizes = [each.memory_info().rss for each in (process, *process.children())]
    return [round(x / 2**20, 1) for x in (*sizes, heap["usedSize"] + heap["backingStorageSize"])]


def moves(browser, model, count):
    cell, pulse = p2xsim.load(model), p2xsim.pulse("1 mM", start="2 s", duration="15 s")
    runs = []
    for _ in range(11):
        began = time.perf_counter()
        cell.simulate(pulse, until="30 s", step="solver")
        runs.append(time.perf_counter() - began)
    with served(f"{model} {PULSE}") as server:
        visit, times = Visit(browser, server.url), []
        for number in range(-100, count):
            if number % 250 == 0:
                print(f"{model}, move {number}: MB {megabytes(server, visit)}", flush=True)
            slider = (0, 4)[number % 2]  # the dose, which moves the grey trace too, and a density
            times.append(visit.page.evaluate(MOVE, [slider, 60 + number * 7 % 97]) / 1000)
        print(f"{model}, move {count}: MB {megabytes(server, visit)}")
    times, run = sorted(times[100:]), statistics.median(runs)
    median, late = statistics.median(times), times[int(0.99 * count)]
    print(f"{model}: median {median:.3f} s, {median / run:.0f} runs' time; 99 % by {late:.3f} s")


def picture(browser, path):
    with served(f"microglia_human {PULSE} --record Ca_i,V_m --free rho_P2X4,rho_P2X7") as server:
        visit = Visit(browser, server.url, 1000, 660)
        visit.type("rho_P2X4", "0")
        visit.shows("rho_P2X4=0")
        visit.press("Keep this trace")
        visit.type("rho_P2X4", "2")
        visit.shows("rho_P2X4=2")
        visit.page.wait_for_timeout(500)
        visit.page.screenshot(path=path)


if __name__ == "__main__":
    with chromium() as browser:
        if sys.argv[1:2] == ["picture"]:
            picture(browser, sys.argv[2])
        else:
            for name in ("microglia_human", "microglia_rodent"):
                moves(browser, name, int(sys.argv[1]) if sys.argv[1:] else 1000)
