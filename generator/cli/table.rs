//! Lays a table out for a terminal.

const GAP: &str = "  ";

/// Lays the rows out in aligned columns, or returns `None` if they would be wider than `room`.
pub(super) fn aligned(
    rows: &[Vec<String>],
    room: usize,
    width_of: fn(&str) -> usize,
) -> Option<Vec<String>> {
    let widest = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| width_of(cell)).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..rows.first()?.len()).map(widest).collect();
    let line = |row: &Vec<String>| {
        let padded =
            |(cell, width): (&String, &usize)| cell.clone() + &" ".repeat(width - width_of(cell));
        row.iter().zip(&widths).map(padded).collect::<Vec<_>>().join(GAP)
    };
    let total = widths.iter().sum::<usize>() + GAP.len() * widths.len().saturating_sub(1);
    (total <= room).then(|| rows.iter().map(line).collect())
}

/// Formats each non-empty cell of a row as `title: cell`.
pub(super) fn labelled(titles: &[String], row: &[String]) -> Vec<String> {
    let label = |(title, cell): (&String, &String)| match title.as_str() {
        "" => cell.clone(),
        _ => format!("{title}: {cell}"),
    };
    titles.iter().zip(row).filter(|(_, cell)| !cell.is_empty()).map(label).collect()
}
