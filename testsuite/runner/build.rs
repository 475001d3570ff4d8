//! One way in which a test is compiled and run.

use std::fmt;
use std::path::Path;
use std::process::Command;

/// The processor for which the optimizer's decisions are tested. It has vectors with masks.
pub const STANDARD_PROCESSOR: &str =
    if cfg!(target_arch = "x86_64") { "x86-64-v3" } else { "generic" };

pub struct Build {
    pub level: String,
    /// None for this machine's own.
    pub processor: Option<String>,
    /// Whether the test's `@holds` and `@lacks` apply.
    pub has_listings: bool,
}

impl Build {
    pub fn flags(&self) -> Vec<String> {
        let processor = self.processor.iter().map(|name| format!("--cpu={name}"));
        [self.level.clone()].into_iter().chain(processor).collect()
    }

    /// Runs `program`, in an emulator where it may be for a newer processor than this.
    pub fn command(&self, program: &Path) -> Command {
        #[cfg(target_arch = "x86_64")]
        if self.processor.is_some() && !is_x86_feature_detected!("avx2") {
            let mut emulator = Command::new("/usr/bin/qemu-x86_64");
            emulator.args(["-cpu", "max"]).arg(program);
            return emulator;
        }
        Command::new(program)
    }
}

impl fmt::Display for Build {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.flags().join(" "))
    }
}
