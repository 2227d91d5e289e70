"""A text file in blocks of whole lines, so that a large one is never in memory at once."""

import io
import itertools
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from p2xsim.base.files import is_wide, opened, to_text
from p2xsim.recordings.contents import LIMIT_MB, File

BLOCK_BYTES = 2**21
_HEAD_LINES = 2000


@dataclass(frozen=True, eq=False)
class Text:
    """A file's text, or a part of it. Lines keep their numbers in the file."""

    name: str
    all_blocks: Callable[[], Iterator[str]]
    offset: int = 1
    """The number of the line that `all_blocks` starts with."""
    first_line: int = 1

    @classmethod
    def of(cls, name: str, content: str, first_line: int = 1) -> "Text":
        """A text that is in memory."""

        def blocks() -> Iterator[str]:
            stream = io.StringIO(content)
            while block := stream.read(BLOCK_BYTES) + stream.readline():
                yield block

        return cls(name, blocks, first_line, first_line)

    @classmethod
    def in_file(cls, file: File, encoding: str | None) -> "Text":
        """The text of a file."""
        path = file.path
        if file.is_whole or is_wide(file.start, encoding):
            return cls.of(str(path), to_text(file.read_all(), path, encoding))

        def blocks() -> Iterator[str]:
            with opened(path, LIMIT_MB) as stream:
                rest = b""
                while data := stream.read(BLOCK_BYTES):
                    data = rest + data
                    end = data.rfind(b"\n") + 1 or data.rfind(b"\r", 0, -2) + 1
                    rest = data[end:]
                    if end:
                        yield to_text(data[:end], path, encoding)
                yield to_text(rest, path, encoding)

        return cls(str(path), blocks)

    def from_line(self, line: int) -> "Text":
        """The rest of the text."""
        return Text(self.name, self.all_blocks, self.offset, line)

    def blocks(self) -> Iterator[str]:
        """Runs of whole lines, each ending in a line break."""
        to_skip = self.first_line - self.offset
        for block in self.all_blocks():
            if to_skip:
                *skipped, block = block.split("\n", to_skip)
                to_skip -= len(skipped)
            if block and not to_skip:
                yield block if block.endswith("\n") else block + "\n"

    @cached_property
    def head(self) -> dict[int, str]:
        """The first lines by number, from which the shape is judged."""
        blocks = itertools.islice(self.blocks(), 2)
        lines = (match[0] for block in blocks for match in re.finditer(r".*\n", block))
        return dict(enumerate(itertools.islice(lines, _HEAD_LINES), start=self.first_line))

    def sections(self, opening: str) -> Iterator[tuple[str, "Text"]]:
        """Each line that matches a pattern, with the text from there to the next such line."""
        whole = "".join(self.blocks())
        matches = list(re.finditer(f"^(?:{opening}).*", whole, re.MULTILINE))
        line, counted = self.first_line, 0
        for match, following in itertools.zip_longest(matches, matches[1:]):
            line, counted = line + whole.count("\n", counted, match.start()), match.start()
            yield (
                match[0],
                Text.of(self.name, whole[counted : following and following.start()], line),
            )
