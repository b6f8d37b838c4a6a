"""Prints the benchmark's rows as a Markdown table, draws them, and keeps both in the docs."""

from html import escape
from pathlib import Path

from measure import Row

HEAD = "| Work | Peer | Ours | Theirs | Ratio | Target |\n|---|---|--:|--:|--:|---|\n"


def line(row: Row) -> str:
    ours, theirs = (f"{float(f'{value:.3g}'):g} {row.unit}" for value in (row.product, row.peer))
    target = "" if row.limit is None else f"{row.limit:g}×" + ("" if row.holds else ", missed")
    return f"| {row.work} | {row.peer_name} | {ours} | {theirs} | {row.ratio:.2f}× | {target} |"


def table(rows: list[Row]) -> str:
    return HEAD + "\n".join(map(line, rows))


def cells(text: str) -> list[str]:
    return [cell.strip() for cell in text.split("|")[1:-1]]


def update(page: Path, rows: list[Row]) -> None:
    """Replaces the page's rows of the same work and peer, and leaves those that were not measured."""
    before, rest = page.read_text().split(HEAD)
    old, after = rest.split("\n\n", 1)
    lines = list({tuple(cells(text)[:2]): text for text in [*old.splitlines(), *map(line, rows)]}.values())
    page.write_text(before + HEAD + "\n".join(lines) + "\n\n" + after)
    page.with_suffix(".svg").write_text(chart(lines))


def chart(lines: list[str]) -> str:
    """A bar for each line of the table that is in seconds against ash, with a tick at its target."""

    def number(cell: str) -> float:
        return float(cell.partition("×")[0] or 0)

    shown = [
        (work.replace("`", ""), number(ratio), number(target))
        for work, peer, ours, _, ratio, target in map(cells, lines)
        if peer.startswith("ash") and ours.endswith(" s")
    ]
    label, span, pitch = 340, 480, 26
    scale = span / max([1, *(max(ratio, limit) for _, ratio, limit in shown)])
    width, height = label + span + 70, pitch * len(shown) + 44
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="sans-serif" font-size="13">',
        f'<rect width="{width}" height="{height}" fill="white"/>',
        f'<text x="{label + scale:.0f}" y="16" text-anchor="middle">ash 0.38</text>',
        f'<path d="M{label + scale:.0f} 22V{height - 20}" stroke="#888" stroke-dasharray="3"/>',
        f'<text x="{label}" y="{height - 5}" fill="#555">Time relative to ash; the red tick is the target</text>',
    ]
    for index, (work, ratio, limit) in enumerate(shown):
        top = 26 + index * pitch
        parts.append(f'<text x="{label - 8}" y="{top + 13}" text-anchor="end">{escape(work)}</text>')
        parts.append(f'<rect x="{label}" y="{top}" width="{ratio * scale:.0f}" height="18" fill="#3b6ea5"/>')
        parts.append(f'<text x="{label + span + 16}" y="{top + 13}">{ratio:.2f}×</text>')
        if limit:
            parts.append(f'<path d="M{label + limit * scale:.0f} {top - 2}v22" stroke="#c0392b" stroke-width="2"/>')
    return "\n".join([*parts, "</svg>\n"])
