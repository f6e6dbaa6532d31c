"""Where each value stands in a text."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal

from ruamel.yaml import YAML, events

Path = tuple[str | int, ...]


@dataclass(eq=False)
class Node:
    """From `start`, which is that of any anchor, to the end of its last value."""

    kind: Literal["scalar", "alias", "mapping", "list"]
    start: int
    end: int
    anchor: str | None = None
    text: str = ""
    is_flow: bool = False
    children: list["Node"] = field(default_factory=list)
    """Of a mapping, keys and values in turn."""
    target: "Node | None" = None
    """What an alias stands for."""

    @property
    def entries(self) -> list[tuple["Node", "Node"]]:
        """The first and the last node of each: key and value, or an item twice."""
        if self.kind == "list":
            return [(each, each) for each in self.children]
        return list(zip(self.children[::2], self.children[1::2], strict=True))

    def position(self, key: str | int) -> int | None:
        """Among the entries. A key that is merged in has none."""
        if self.kind == "list":
            return key if isinstance(key, int) and 0 <= key < len(self.children) else None
        return next((i for i, (x, _) in enumerate(self.entries) if x.text.strip() == key), None)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def along(self, path: Path) -> list["Node"]:
        """Itself and the nodes on a path, as far as the text has them."""
        chain = [self]
        for key in path:
            if (position := chain[-1].position(key)) is None:
                break
            chain.append(chain[-1].entries[position][1])
        return chain


@lru_cache(maxsize=4)
def locate(text: str) -> Node:
    """Of a text that the design reader has taken."""
    stack, anchors = [Node("list", 0, 0)], dict[str, Node]()
    parsed: Any = YAML(typ="safe", pure=True).parse(text.replace("\u00a0", " "))
    for event in parsed:
        start, end = event.start_mark.index, event.end_mark.index
        if isinstance(event, events.CollectionEndEvent):
            done = stack.pop()
            done.end = end if done.is_flow else done.children[-1].end
            continue
        if isinstance(event, events.AliasEvent):
            node = Node("alias", start, end, target=anchors[event.anchor])
        elif isinstance(event, events.ScalarEvent):
            if start == end and not event.anchor and stack[-1].kind == "mapping":
                start = end = _after_colon(text, stack[-1])
            node = Node("scalar", start, start + len(text[start:end].rstrip()), event.anchor)
            node.text = event.value
        elif isinstance(event, events.CollectionStartEvent):
            is_list = isinstance(event, events.SequenceStartEvent)
            node = Node("list" if is_list else "mapping", start, end, event.anchor)
            node.is_flow = bool(event.flow_style)
        else:
            continue
        stack[-1].children.append(node)
        if node.anchor:
            anchors[node.anchor] = node
        if node.kind in ("list", "mapping"):
            stack.append(node)
    return stack[0].children[0]


def _after_colon(text: str, mapping: Node) -> int:
    """The place of a value that is left out."""
    key = mapping.children[-1] if mapping.children else mapping
    rest = text[key.end :]
    return key.end + rest.index(":") + 1 if rest.lstrip(" ").startswith(":") else key.end
