//! Binary input, which passes the decoder by.

use super::Reader;
use crate::channels::Result;
use crate::channels::decode::Decoder;
use crate::fault::Report;

impl Reader<'_> {
    /// Takes back the decoding of any text that has only been looked at.
    fn turn_to_bytes(&mut self) -> Result<()> {
        let input = &mut *self.input;
        let Some(decoded) = input.decoded.as_mut().filter(|_| input.dropped + input.position == 0)
        else {
            return Err(Report::new(format!(
                "{}: binary data cannot follow text that has been read",
                input.name
            ))
            .into());
        };
        input.held.splice(..0, decoded.drain(..));
        input.text.clear();
        (input.decoder, input.ended) = (Decoder::default(), false);
        Ok(())
    }

    /// The next `count` bytes, or as many as there are. They stay unread.
    pub fn peek_bytes(&mut self, count: usize) -> Result<&[u8]> {
        self.turn_to_bytes()?;
        let known = self.input.held.len();
        if known < count {
            let mut more = vec![0; count - known];
            let length = self.receive_all(&mut more)?;
            self.input.held.extend(&more[..length]);
        }
        Ok(&self.input.held[..count.min(self.input.held.len())])
    }

    /// Fills `bytes`, and says how far, which is less than all only at the end of the input.
    pub fn read_bytes(&mut self, bytes: &mut [u8]) -> Result<usize> {
        self.turn_to_bytes()?;
        let (known, rest) = bytes.split_at_mut(self.input.held.len().min(bytes.len()));
        known.copy_from_slice(self.input.held.drain(..known.len()).as_slice());
        Ok(known.len() + self.receive_all(rest)?)
    }

    fn receive_all(&mut self, bytes: &mut [u8]) -> Result<usize> {
        let mut done = 0;
        while done < bytes.len() {
            match self.receive(&mut bytes[done..])? {
                0 => break,
                count => done += count,
            }
        }
        Ok(done)
    }
}
