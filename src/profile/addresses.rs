//! From the addresses of a traced executable to nodes of provenance.

use std::error::Error;

use gimli::{Dwarf, EndianSlice, NativeEndian};
use object::{Object, ObjectSection, ObjectSymbol};

use crate::codegen::{TRACED_FILE, node_of_line};
use crate::ir::provenance::NodeId;

pub struct Addresses {
    /// Where each run of instructions starts, in order; none where the traced code ends.
    starts: Vec<(u64, Option<NodeId>)>,
    /// What the addresses that are asked for are counted from.
    base: u64,
}

impl Addresses {
    pub fn of(executable: &[u8], base: &str) -> Result<Addresses, Box<dyn Error + Send + Sync>> {
        let file = object::File::parse(executable)?;
        let base = file.symbol_by_name(base).ok_or("it has no symbols")?.address();
        let dwarf = Dwarf::load(|id| {
            let data = file.section_by_name(id.name()).map_or(Ok(&[][..]), |it| it.data());
            data.map(|data| EndianSlice::new(data, NativeEndian))
        })?;
        let (mut starts, mut units) = (Vec::new(), dwarf.units());
        while let Some(header) = units.next()? {
            // Foreign objects may bring line tables of their own.
            let Ok(unit) = dwarf.unit(header) else { continue };
            let is_traced = unit.name.is_some_and(|name| name.slice() == TRACED_FILE.as_bytes());
            let Some(table) = unit.line_program.filter(|_| is_traced) else { continue };
            let mut rows = table.rows();
            while let Some((_, row)) = rows.next_row()? {
                // An instruction without a line goes with the one before it.
                match row.line() {
                    _ if row.end_sequence() => starts.push((row.address(), None)),
                    Some(line) => starts.push((row.address(), node_of_line(line.get()))),
                    None => {}
                }
            }
        }
        starts.sort_by_key(|&(address, node)| (address, node.is_some()));
        Ok(Addresses { starts, base })
    }

    pub fn node(&self, offset: u64) -> Option<NodeId> {
        let address = self.base.wrapping_add(offset);
        let after = self.starts.partition_point(|&(start, _)| start <= address);
        self.starts[after.checked_sub(1)?].1
    }
}
