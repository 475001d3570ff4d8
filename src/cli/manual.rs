//! The manual page and the shell completions, both derived from the options' definitions.

use std::io;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use super::arguments::Cli;

const CLOSING: &str = "\
.SH EXIT STATUS
0 for success, 1 if the source is refused or compared outputs differ, 2 for wrong usage or a missing tool, and 3 for a run-time fault.
.SH ENVIRONMENT
A compiled program takes the size of its stack from ALGOL_STACK, and the file of channel n from FILE_n.
";

/// One page, in roff, with a section for each command.
pub fn page() -> Vec<u8> {
    render().expect("a vector takes any text")
}

fn render() -> io::Result<Vec<u8>> {
    let (cli, mut page) = (Cli::command(), Vec::new());
    let whole = Man::new(cli.clone());
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    whole.render_synopsis_section(&mut page)?;
    for command in cli.get_subcommands() {
        let mut options = Vec::new();
        Man::new(command.clone()).render_options_section(&mut options)?;
        let heading = format!(
            ".SH algolc {}\n{}.",
            command.get_name(),
            command.get_about().unwrap_or_default()
        );
        page.extend(String::from_utf8_lossy(&options).replace(".SH OPTIONS", &heading).bytes());
    }
    page.extend(CLOSING.bytes());
    Ok(page)
}

pub fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "algolc", &mut script);
    script
}
