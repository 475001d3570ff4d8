//! Data as other systems gave them: on the tape or cards that hold the program.

use std::io::{self, Read};

use crate::channels;
use crate::text::Str;

/// Makes `data` come before standard input.
#[unsafe(no_mangle)]
extern "C" fn algol_read_first(data: Str) {
    channels::with(|channels| {
        let source = Box::new(data.bytes().chain(io::stdin()));
        channels.replace_standard_input(source, "the data after the program");
        Ok(())
    });
}

/// The code of the next character, which stays unread, or -1 at the end of the input.
#[unsafe(no_mangle)]
extern "C" fn algol_next_code(channel: i64, ahead: i64) -> i64 {
    let next = channels::with(|channels| channels.reader(channel)?.look_ahead(ahead as usize));
    next.map_or(-1, |c| u32::from(c).into())
}
