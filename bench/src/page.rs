//! Writes results into `docs/performance.md`. Only the text between a table's two markers changes.

use std::fs;
use std::ops::Range;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::build::{output_of, processor};
use crate::cases::MAIN_SUITE;
use crate::chart;
use crate::plan::Mode;
use crate::report::Table;

pub struct Page {
    path: PathBuf,
}

impl Page {
    pub fn open() -> Result<Self> {
        let path = crate::bench_folder().join("../docs/performance.md");
        Ok(Self { path: path.canonicalize().context("cannot find docs/performance.md")? })
    }

    pub fn has_room_for(&self, suite: &str, mode: Mode) -> Result<()> {
        section(&fs::read_to_string(&self.path)?, &selection(suite, mode)).map(drop)
    }

    pub fn write(&self, tables: &[Table], mode: Mode, rounds: u32) -> Result<()> {
        for table in tables {
            let selection = selection(&table.suite, mode);
            let arguments = format!("{selection} --rounds {rounds}");
            self.replace(&selection, &arguments, &table.markdown(), &table.tools)?;
            if selection == MAIN_SUITE {
                fs::write(self.path.with_file_name("benchmark.svg"), chart::draw(table))?;
            }
        }
        Ok(())
    }

    /// Puts `table`, which the harness gave with these `arguments`, between the markers of `selection`.
    pub fn replace(
        &self,
        selection: &str,
        arguments: &str,
        table: &str,
        tools: &[String],
    ) -> Result<()> {
        let mut text = fs::read_to_string(&self.path)?;
        let date = output_of(Command::new("date").args(["-u", "+%F"]))?;
        let tools: String = tools.iter().map(|tool| format!("- {tool}\n")).collect();
        let body = format!(
            "\n\n{table}\nMeasured on {} by `bench/run {arguments}`, on {}.\n\n{tools}\n",
            date.trim(),
            hardware(),
        );
        text.replace_range(section(&text, selection)?, &body);
        Ok(fs::write(&self.path, text)?)
    }
}

/// The harness's arguments for a table, which also name its markers.
fn selection(suite: &str, mode: Mode) -> String {
    [vec![suite], mode.flags()].concat().join(" ")
}

/// What lies between the markers of a table. They hold no `--`, which would end a comment early.
fn section(text: &str, selection: &str) -> Result<Range<usize>> {
    let name = selection.replace("--", "");
    let (begin, end) = (format!("<!-- begin {name} -->"), format!("<!-- end {name} -->"));
    let find = || {
        let start = text.find(&begin)? + begin.len();
        Some(start..start + text[start..].find(&end)?)
    };
    find()
        .with_context(|| format!("docs/performance.md has no place between `{begin}` and `{end}`"))
}

fn hardware() -> String {
    let mut text = processor("model name").unwrap_or_else(|| std::env::consts::ARCH.into());
    if let (Some(family), Some(model)) = (processor("cpu family"), processor("model")) {
        text += &format!(" (family {family}, model {model})");
    }
    if let Ok(cores) = std::thread::available_parallelism() {
        text += &format!(", {cores} cores");
    }
    let flags = processor("flags").unwrap_or_default();
    for (flag, meaning) in [("avx512f", ", AVX-512"), ("hypervisor", ", in a virtual machine")] {
        if flags.split(' ').any(|present| present == flag) {
            text += meaning;
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::tests::sample;

    #[test]
    fn only_the_measured_table_is_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let page = Page { path: folder.path().join("page.md") };
        let head = "<!-- begin kernels parallel -->kept<!-- end kernels parallel -->\n<!-- begin kernels -->";
        let tail = "<!-- end kernels -->\nprose\n";
        fs::write(&page.path, format!("{head}stale{tail}")).unwrap();
        page.write(&[sample()], Mode::default(), 3).unwrap();
        let text = fs::read_to_string(&page.path).unwrap();
        assert!(text.starts_with(head) && text.ends_with(tail), "{text}");
        assert!(text.contains(&sample().markdown()) && !text.contains("stale"), "{text}");
        assert!(folder.path().join("benchmark.svg").exists());
        assert!(page.has_room_for("jensen", Mode::default()).is_err());
    }

    #[test]
    fn the_manual_has_room_for_every_suite() {
        for suite in crate::cases::load().unwrap() {
            Page::open().unwrap().has_room_for(&suite.name, Mode::default()).unwrap();
        }
        Page::open().unwrap().has_room_for(crate::compile::SUITE, Mode::default()).unwrap();
    }
}
