"""An Antimony file with everything that it imports, as a list of models.

Imports are resolved here because Antimony reads a file twice if two routes lead to it, and
prefers the working directory to the importing file's own.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from p2xsim.base.errors import BuildError, suggestion
from p2xsim.base.files import read_text
from p2xsim.compiling import native
from p2xsim.compiling.foreign import SBML_SUFFIXES, import_sbml
from p2xsim.compiling.library import Library
from p2xsim.compiling.statements import Declaration, Statement, declarations, scan
from p2xsim.sbml.interface import SOURCE

_OPENING = re.compile(r"(?:model|module)\s+(\*?)\s*(\w+)\s*(?:\(([^)]*)\)\s*(.*))?", re.DOTALL)
_INSTANCE = re.compile(r"(\w+)\s*:\s*(\w+)\s*\(")
IMPORT = re.compile(r"""import\s*["'“”‘’](.*)["'“”‘’]""")


@dataclass
class Block:
    """One Antimony model, with the parts that it imports spliced in."""

    name: str
    opening: Statement
    ports: list[str] = field(default_factory=list)
    header: list[str] = field(default_factory=list)
    body: list[Statement] = field(default_factory=list)

    def declared(self) -> Iterator[tuple[Statement, Declaration]]:
        """Every declaration and assignment, with its statement."""
        return ((each, found) for each in self.body for found in declarations(each)[1])

    def sources(self) -> list[str]:
        """The citations in its comments."""
        comments = self.header + [each.comment for each in self.body]
        return list(dict.fromkeys(c.removeprefix(SOURCE) for c in comments if c.startswith(SOURCE)))

    def description(self) -> list[str]:
        """The comment lines above it, without the citations."""
        return [line for line in self.header if not line.startswith(SOURCE)]

    def find(self, name: str) -> Statement:
        """The statement that defines a name, or else the first that uses it."""
        word = re.escape(name)
        for pattern in (rf"^{word}\s*(:|')", rf"(?<![\w.]){word}\s*=", rf"(?<![\w.]){word}\b"):
            for statement in self.body:
                if re.search(pattern, statement.bare):
                    return statement
        return self.opening


class Program:
    """The models that a file needs, each after those that it imports."""

    def __init__(self, path: Path, library: Library) -> None:
        self.library = library
        self.blocks: dict[str, Block] = {}
        self.functions: list[Statement] = []
        self.afterwords: list[Statement] = []
        self._importable = library.importable()
        self._parts: dict[Path, list[Statement]] = {}
        self._reading: list[Path] = []
        self._last: Block | None = None
        loose = self._read(path)
        if any(each.code for each in loose):
            # A file with no `model` line, as tellurium users write them.
            name = re.sub(r"\W|^(?=\d)", "_", path.stem, flags=re.ASCII) + "_model"
            self._add(Block(name, Statement("", "", path, 1), body=loose))
        if self._last is None:
            raise BuildError(f"{path} holds no model")
        self.main: Block = self._last

    def instances(self, block: Block) -> dict[str, tuple[Block, Statement]]:
        """The submodels of a model, by their instance names."""
        matches = ((_INSTANCE.match(each.code), each) for each in block.body)
        return {m[1]: (self.blocks[m[2]], at) for m, at in matches if m and m[2] in self.blocks}

    def walk(self) -> Iterator[tuple[str, Block, Statement]]:
        """The main model and every instance under it: prefix of its ids, model, and statement."""
        pending = [("", self.main, self.main.opening)]
        while pending:
            prefix, block, statement = pending.pop(0)
            yield prefix, block, statement
            pending += [(f"{prefix}{n}__", *found) for n, found in self.instances(block).items()]

    def locate(self, flat_id: str) -> Statement:
        """The statement behind an id of the flattened model."""
        owners = [(prefix, block) for prefix, block, _ in self.walk() if flat_id.startswith(prefix)]
        prefix, block = max(owners, key=lambda owner: len(owner[0]))
        return block.find(flat_id.removeprefix(prefix))

    def _read(self, path: Path) -> list[Statement]:
        """Take a file's models and functions, and return its statements outside them."""
        key = path.resolve()
        if key in self._parts:
            return self._parts[key]
        self._reading.append(key)
        if path.suffix.lower() in SBML_SUFFIXES:
            text = native.call(native.sbml_to_antimony, import_sbml(path).flat)
        else:
            text = read_text(path)
        loose: list[Statement] = []
        own: list[Block] = []
        starred: list[Block] = []
        statements = scan(text, path)
        for statement in statements:
            if re.match(r"function\s", statement.code):
                self._take_function(statement, statements)
            elif opening := _OPENING.fullmatch(statement.code):
                own.append(self._take_block(opening, statement, statements, _pop_header(loose)))
                starred += own[-1:] if opening[1] else []
            elif own and re.match(rf'({own[-1].name}\s+\w+\s+|)""', statement.bare):
                self.afterwords.append(statement)  # a model's display name or annotation
            elif statement.code == "end":
                raise statement.error("this `end` closes no model")
            else:
                loose += self._expand(statement)
        if own:
            # Antimony empties units that are defined outside a model, so they move inside.
            units = [each for each in loose if re.match(r"unit\s", each.code)]
            for block in own:
                block.body[:0] = units
            if not any(each.code for each in loose if each not in units):
                loose = []
        self._last = (starred or own)[-1] if own else None
        self._parts[self._reading.pop()] = loose
        return loose

    def _take_function(self, opening: Statement, rest: Iterator[Statement]) -> None:
        statement: Statement | None = opening
        while statement:
            self.functions.append(statement)
            if re.search(r"\bend$", statement.code):
                return
            statement = next(rest, None)
        raise opening.error("this function has no `end`")

    def _take_block(
        self, match: re.Match[str], opening: Statement, rest: Iterator[Statement], header: list[str]
    ) -> Block:
        ports = [port.strip() for port in (match[3] or "").split(",") if port.strip()]
        block = Block(match[2], opening, ports, header)
        block.body.append(Statement(match[4] or "", "", opening.path, opening.line))
        for statement in rest:
            if statement.code == "end":
                self._add(block)
                return block
            block.body += self._expand(statement)
        raise opening.error(f"model {block.name} has no `end`")

    def _add(self, block: Block) -> None:
        if block.name in self.blocks:
            first = self.blocks[block.name].opening.place
            raise block.opening.error(f"model {block.name} is already defined in {first}")
        for statement in block.body:
            match = _INSTANCE.match(statement.code)
            if match and match[1] in self.blocks:
                raise statement.error(f"{match[1]} is a model's name; give this instance another")
            if match and match[2] not in self.blocks and ":" not in statement.code[match.end() :]:
                used = match[2]
                if used in self._importable:
                    raise statement.error(f'{used} is not imported. Add: import "{used}"')
                known = [*self.blocks, *self._importable]
                raise statement.error(f"unknown model {used!r}. {suggestion(used, set(known))}")
        self.blocks[block.name] = self._last = block

    def _expand(self, statement: Statement) -> list[Statement]:
        if not re.match(r"import\b", statement.code):
            return [statement]
        match = IMPORT.fullmatch(statement.code)
        if not match:
            raise statement.error('write an import as: import "name"')
        name = match[1].replace("\\", "/")
        if "://" in name:
            raise statement.error(f"{name} is a URL, and p2xsim never fetches one. Save it first")
        folder = statement.path.parent
        candidates = [folder / name, folder / f"{name}.ant", self._importable.get(Path(name).stem)]
        found = [path for path in candidates if path and path.is_file()]
        # A user's file may share its name with the shipped file that it imports.
        unread = [path for path in found if path.resolve() not in self._reading]
        if unread:
            return self._read(unread[0])
        if found:
            raise statement.error(f"{name} imports itself, directly or through other files")
        nearest = suggestion(Path(name).stem, self._importable)
        raise statement.error(f"cannot find {name!r} beside this file or in the library. {nearest}")


def _pop_header(statements: list[Statement]) -> list[str]:
    header: list[str] = []
    while statements and statements[-1].comment and not statements[-1].code:
        header.insert(0, statements.pop().comment)
    return header
