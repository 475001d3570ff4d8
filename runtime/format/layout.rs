//! The layouts of the KDF9, such as `-ndd.ddsc`, as items of a format.

use super::picture::{Cell, check_item};
use crate::text;

/// The largest count before a code.
const MAX_COUNT: usize = 999;

/// None if `layout` does not describe one number.
pub fn parse(layout: &[u8]) -> Option<Vec<Cell>> {
    let mut cells = Vec::new();
    let mut count = 0;
    // After an `n`, leading zeros are blanks in the `d` positions too.
    let mut suppressing = false;
    for (code, _) in text::characters(layout).filter(|(code, _)| !code.is_whitespace()) {
        let cell = match code {
            '0'..='9' if code != '0' || count > 0 => {
                count =
                    Some(count * 10 + code.to_digit(10)? as usize).filter(|&n| n <= MAX_COUNT)?;
                continue;
            }
            'n' => Cell::Suppressed,
            'd' if suppressing => Cell::Suppressed,
            'd' | '0' => Cell::Digit,
            '.' => Cell::Point,
            '+' => Cell::Sign(b'+'),
            '-' | '±' | '≠' => Cell::Sign(b' '),
            'º' | '~' | '⏨' | '#' => Cell::Ten,
            's' => Cell::Byte(b' '),
            'c' => Cell::Byte(b'\n'),
            'p' => Cell::Byte(b'\x0c'),
            ';' => Cell::Byte(b';'),
            _ => return None,
        };
        if matches!(cell, Cell::Point | Cell::Ten) {
            show_units(&mut cells);
            suppressing = false;
        }
        suppressing |= code == 'n';
        cells.extend(std::iter::repeat_n(cell, std::mem::take(&mut count).max(1)));
        if cell == Cell::Ten {
            cells.extend("⏨".bytes().map(Cell::Byte));
        }
    }
    show_units(&mut cells);
    (count == 0 && cells.contains(&Cell::Digit) && check_item(&cells).is_ok()).then_some(cells)
}

fn show_units(cells: &mut [Cell]) {
    if let Some(units) = cells.iter_mut().rfind(|cell| cell.is_digit()) {
        *units = Cell::Digit;
    }
}
