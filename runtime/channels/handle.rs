//! An open file. Dropping one closes it, unless it is a standard stream: those are the process's,
//! and a library's host goes on using them.

use std::fs::File;
use std::io::{self, Read};
use std::mem::ManuallyDrop;
use std::os::fd::AsRawFd;

const LAST_STANDARD_DESCRIPTOR: i32 = 2;

pub struct Handle(ManuallyDrop<File>);

impl Handle {
    pub fn new(file: File) -> Self {
        Handle(ManuallyDrop::new(file))
    }

    pub fn file(&self) -> &File {
        &self.0
    }
}

impl Read for Handle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file().read(buffer)
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        if self.0.as_raw_fd() > LAST_STANDARD_DESCRIPTOR {
            // SAFETY: the file is not used again.
            unsafe { ManuallyDrop::drop(&mut self.0) }
        }
    }
}
