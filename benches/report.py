"""Prints the benchmark's rows as a Markdown table, and draws them."""

from html import escape

from measure import Row


def table(rows: list[Row]) -> str:
    lines = ["| Work | Ours | Peer | Ratio | Target |", "|---|--:|--:|--:|---|"]
    for row in rows:
        target = "" if row.limit is None else f"{row.limit:g}×" + ("" if row.holds else ", missed")
        lines.append(f"| {row.work} | {row.product:.3g} {row.unit} | {row.peer:.3g} {row.unit} | {row.ratio:.2f}× | {target} |")
    return "\n".join(lines)


def chart(rows: list[Row]) -> str:
    """A bar for each row that is measured in seconds against ash, with a tick at its target."""
    shown = [row for row in rows if row.unit == "s"]
    label, scale, pitch = 400, 320, 26
    width, height = label + scale + 110, pitch * len(shown) + 44
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif" font-size="13">',
        f'<rect width="{width}" height="{height}" fill="white"/>',
        f'<text x="{label + scale}" y="16" text-anchor="middle">ash 0.38</text>',
        f'<path d="M{label + scale} 22V{height - 20}" stroke="#888" stroke-dasharray="3"/>',
        f'<text x="{label}" y="{height - 5}" fill="#555">Time relative to ash; the red tick is the target</text>',
    ]
    for index, row in enumerate(shown):
        top = 26 + index * pitch
        parts.append(f'<text x="{label - 8}" y="{top + 13}" text-anchor="end">{escape(row.work.replace("`", ""))}</text>')
        parts.append(f'<rect x="{label}" y="{top}" width="{row.ratio * scale:.0f}" height="18" fill="#3b6ea5"/>')
        parts.append(f'<text x="{label + scale + 50}" y="{top + 13}">{row.ratio:.2f}×</text>')
        if row.limit is not None:
            parts.append(f'<path d="M{label + row.limit * scale:.0f} {top - 2}v22" stroke="#c0392b" stroke-width="2"/>')
    return "\n".join([*parts, "</svg>\n"])
