//! Parses the body of an AsciiDoc table into a plain grid, which is all that Markdown has.

use super::attributes;
use super::blocks::{self, Block, OMITTED};

/// Limits a table's width, and each cell's spans and repeats.
const MAX_COLUMNS: usize = 40;

struct Cell {
    span: Span,
    text: String,
    /// The line of the table's body on which it starts.
    line: usize,
}

/// What stands before a cell's `|`, such as `2.3+^a`.
#[derive(Clone, Copy)]
struct Span {
    columns: usize,
    rows: usize,
    copies: usize,
}

const SINGLE: Span = Span { columns: 1, rows: 1, copies: 1 };

pub(super) fn parse(list: &str, lines: &[&str], depth: usize) -> Block {
    let cells = cells(lines);
    if cells.is_empty() || lines.contains(&OMITTED) {
        return Block::Omitted;
    }
    let first_row = cells.iter().take_while(|cell| cell.line == cells[0].line);
    let width = declared_width(list)
        .unwrap_or_else(|| first_row.map(|cell| cell.span.columns * cell.span.copies).sum())
        .clamp(1, MAX_COLUMNS);

    let mut grid: Vec<Vec<Block>> = Vec::new();
    // For each column, how many more rows a cell from above covers.
    let mut covered = vec![0; width];
    // A short `999+|` asks for many cells. A real table has fewer cells than characters.
    let most_cells = MAX_COLUMNS + lines.iter().map(|line| line.len()).sum::<usize>();
    for cell in &cells {
        if grid.len() > most_cells {
            break;
        }
        let lines: Vec<_> = cell.text.lines().map(str::trim).collect();
        // A repeated cell (`3*|`) is not parsed, since nested repeats would grow exponentially.
        let content = match cell.span.copies {
            1 => blocks::parse_lines(&lines, depth),
            _ => vec![Block::Paragraph(lines.join("\n"))],
        };
        for _ in 0..cell.span.copies {
            while covered[grid.len() % width] > 0 {
                covered[grid.len() % width] -= 1;
                grid.push(Vec::new());
            }
            let column = grid.len() % width;
            let columns = cell.span.columns.min(width - column);
            covered[column..column + columns].fill(cell.span.rows - 1);
            grid.push(content.clone());
            grid.resize(grid.len() + columns - 1, Vec::new());
        }
    }
    grid.resize(grid.len().next_multiple_of(width), Vec::new());
    let mut rows: Vec<_> = grid.chunks(width).map(<[_]>::to_vec).collect();
    // Many tables have a header row without saying so; one that starts with a value has none.
    if !list.contains("header") && cells[0].text.trim_start().starts_with("ename:") {
        rows.insert(0, vec![Vec::new(); width]);
    }
    Block::Table(rows)
}

fn declared_width(list: &str) -> Option<usize> {
    let columns = attributes::named(list, "cols").filter(|columns| !columns.is_empty())?;
    let repeats = |column: &str| count(column.split_once('*')?.0.trim());
    count(columns)
        .or_else(|| Some(columns.split([',', ';']).map(|c| repeats(c).unwrap_or(1)).sum()))
}

fn count(digits: &str) -> Option<usize> {
    digits.parse().ok().map(|count: usize| count.clamp(1, MAX_COLUMNS))
}

fn cells(lines: &[&str]) -> Vec<Cell> {
    let mut cells: Vec<Cell> = Vec::new();
    for (number, line) in lines.iter().enumerate() {
        let mut start = 0;
        for (bar, _) in line.match_indices('|').filter(|&(bar, _)| !line[..bar].ends_with('\\')) {
            let before = &line[start..bar];
            let word = before.rsplit([' ', '\t']).next().unwrap_or_default();
            let span = span(word).filter(|_| start == 0 || word.len() < before.len());
            if let Some(previous) = cells.last_mut() {
                previous.text.push_str(&before[..before.len() - span.map_or(0, |_| word.len())]);
            }
            cells.push(Cell { span: span.unwrap_or(SINGLE), text: String::new(), line: number });
            start = bar + 1;
        }
        if let Some(cell) = cells.last_mut() {
            cell.text.push_str(&line[start..]);
            cell.text.push('\n');
        }
    }
    cells
}

fn span(word: &str) -> Option<Span> {
    let unstyled = word.strip_suffix(['a', 'd', 'e', 'h', 'l', 'm', 's']).unwrap_or(word);
    let factor = match unstyled.trim_end_matches(['<', '^', '>', '.']) {
        "" if !unstyled.ends_with('.') => return Some(SINGLE),
        factor => factor,
    };
    if let Some(copies) = factor.strip_suffix('*') {
        return Some(Span { copies: count(copies)?, ..SINGLE });
    }
    let extent = factor.strip_suffix('+').filter(|extent| !extent.is_empty())?;
    let (columns, rows) = extent.split_once('.').unwrap_or((extent, ""));
    let or_one = |digits: &str| if digits.is_empty() { Some(1) } else { count(digits) };
    Some(Span { columns: or_one(columns)?, rows: or_one(rows)?, copies: 1 })
}
