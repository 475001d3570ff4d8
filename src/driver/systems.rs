//! Tells for which system each file was written.

use super::input::{self, Inputs};
use super::{Job, Result, print, threads};
use crate::source::Sources;

/// Writes to standard output how each of the job's files is read.
pub fn tell_systems(job: &Job) -> Result<()> {
    threads::run(job.threads, || {
        let mut sources = Sources::default();
        for path in Inputs::sort(&job.files).sources {
            let (file, parsed) = input::parse_file(path, job, &mut sources)?;
            let (name, representation) = (sources.name(file), parsed.representation.name());
            print(format!("{name}: representation `{representation}`\n").as_bytes())?;
        }
        Ok(())
    })
}
