"""Makes www/styles/font/inter.woff2 from InterVariable.woff2 of Inter 4.1 (rsms.me/inter).

The result is committed, so the build needs no Python. To make it again:

    pip install fonttools brotli
    python scripts/subset-font.py path/to/InterVariable.woff2
"""

import sys
from copy import deepcopy
from io import BytesIO
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

OUTPUT = Path(__file__).parent.parent / "www/styles/font/inter.woff2"

LATIN = [*range(0x20, 0x7F), *range(0xA0, 0x180), *range(0x218, 0x21C)]
SIGNS = "‐‑–—‘’‚“”„•…‹›€←↑→↓−∞≠≤≥○✓✗"

# Inter has no ceiling or floor signs. Each is a square bracket without the two points of one arm.
BRACKETS = {
    "⌈": ("bracketleft", {6: 5, 7: 0}),
    "⌊": ("bracketleft", {2: 1, 3: 4}),
    "⌉": ("bracketright", {1: 2, 0: 7}),
    "⌋": ("bracketright", {4: 3, 5: 6}),
}


def add_bracket(font: TTFont, sign: str, source: str, folded: dict[int, int]) -> None:
    """`folded` moves each point of the arm onto a point of the stem, at every weight."""
    name = f"uni{ord(sign):04X}"
    glyph = deepcopy(font["glyf"][source])
    variations = deepcopy(font["gvar"].variations[source])
    for points in [glyph.coordinates, *(one.coordinates for one in variations)]:
        for arm, stem in folded.items():
            points[arm] = points[stem]
    font["glyf"][name] = glyph
    font["hmtx"][name] = font["hmtx"][source]
    font["gvar"].variations[name] = variations
    for table in font["cmap"].tables:
        table.cmap[ord(sign)] = name


def main(source: str) -> None:
    font = TTFont(source)
    features = ["kern", "tnum", "locl"]
    subsetter = subset.Subsetter(subset.Options(layout_features=features, glyph_names=True))
    subsetter.populate(unicodes=LATIN, text=SIGNS)
    subsetter.subset(font)
    # Advance widths are then read from the outlines' own variations, which new glyphs have too.
    del font["HVAR"]
    buffer = BytesIO()
    instantiateVariableFont(font, {"opsz": 14, "wght": (400, 700)}, optimize=False).save(buffer)
    font = TTFont(buffer, lazy=False, recalcTimestamp=False)
    font["gvar"].variations = dict(font["gvar"].variations)
    for sign, (bracket, folded) in BRACKETS.items():
        add_bracket(font, sign, bracket, folded)
    font.setGlyphOrder(font["glyf"].glyphOrder)
    font.save(OUTPUT)


if __name__ == "__main__":
    main(sys.argv[1])
