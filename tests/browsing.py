"""Driving the explorer's page as a user does."""

import contextlib
import shlex
import signal
import subprocess

from playwright.sync_api import expect, sync_playwright

from support import BROWSER, COMMAND

expect.set_options(timeout=60_000)


@contextlib.contextmanager
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER or "chromium")


@contextlib.contextmanager
def served(line, **options):
    """The command's process, with its address as `url`."""
    command = [*COMMAND, "explore", *shlex.split(line), "--no-browser"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **pipes, **options) as process:
        try:
            first = process.stdout.readline()
            assert first, process.stderr.read()
            process.url = first.split()[-1]
            yield process
        finally:
            process.send_signal(signal.SIGINT)
            try:
                process.wait(20)
            finally:
                process.kill()


class Visit:
    def __init__(self, browser, url, width=1300, height=900):
        self.page = browser.new_page(viewport={"width": width, "height": height})
        self.requests, self.errors = [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.goto(url)
        self.shows("p2xsim run")

    def part(self, name):
        return self.page.locator(f".{name} .bk-clearfix")

    def text(self, name):
        return self.part(name).inner_text()

    def shows(self, words, *, present=True):
        """Wait until the command has these words, and nothing is running."""
        command = expect(self.part("command"))
        (command.to_contain_text if present else command.not_to_contain_text)(words)
        expect(self.part("status")).to_have_text("")

    def knob(self, name):
        label = self.page.locator("b").get_by_text(name, exact=True)
        return self.page.locator(".knob").filter(has=label)

    def type(self, name, text):
        self.knob(name).locator("input").fill(text)
        self.knob(name).locator("input").press("Enter")

    def drag(self, name, pixels):
        box = self.knob(name).locator(".noUi-handle").bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x + pixels, y, steps=10)
        self.page.mouse.up()

    def press(self, label):
        self.page.get_by_text(label, exact=True).click()

    def download(self, label):
        with self.page.expect_download() as started:
            self.press(label)
        return started.value.path().read_text(encoding="utf-8")

    def line(self, name):
        """The times and values that the browser draws, as "model Ca_i"."""
        script = """name => {
            const {x, y} = Bokeh.documents[0].get_model_by_name(name).data
            return [Array.from(x), Array.from(y)]
        }"""
        return self.page.evaluate(script, name)
