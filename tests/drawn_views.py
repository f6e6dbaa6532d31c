"""Reads figures and values off one view of a drawing."""

import mechcheck
from mechcheck import Callout, Dimension


def figures(view, symbol):
    """The lengths that a view's dimensions of one symbol show."""
    found = [each for each in view.items if isinstance(each, Dimension) and each.symbol == symbol]
    axes = {"above": [0], "below": [0], "left": [1], "right": [1], "across": [0, 1]}
    return [round(sum((x.end[i] - x.start[i]) ** 2 for i in axes[x.side]) ** 0.5, 6) for x in found]


def callout(view, symbol):
    (found,) = (x for x in view.items if isinstance(x, Callout) and symbol in x.values)
    return found


def changed(write, designs, name, old, new):
    """A component's review, with one input changed."""
    text = designs.read_text(encoding="utf-8")
    assert old in text
    return mechcheck.check(write("d.yaml", text.replace(old, new)), config=False).component(name)
