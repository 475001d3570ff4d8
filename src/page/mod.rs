//! `algolc inspect`: one page that holds a program's source and code, and all that is known of them.
//!
//! What comes from the user is only ever JSON with `<` escaped, and the script makes only text
//! nodes of it. `script/data.js` gives the form of that JSON.

mod outline;
mod panes;
mod source;

use serde_json::{Value, json};

use self::outline::Index;
use self::source::Files;
use crate::compare::Comparison;
use crate::explain::Note;
use crate::ir::provenance::Tree;
use crate::listing::Listing;
use crate::profile::{Profile, Shares};
use crate::source::Sources;
use crate::syntax::ParseOptions;

const STYLE: &str = include_str!("style.css");
const BODY: &str = include_str!("body.html");
/// Each after those that it imports.
const MODULES: [&str; 7] = [
    include_str!("script/data.js"),
    include_str!("script/dom.js"),
    include_str!("script/rows.js"),
    include_str!("script/pane.js"),
    include_str!("script/outline.js"),
    include_str!("script/chart.js"),
    include_str!("script/main.js"),
];

pub struct Page<'a> {
    pub tree: &'a Tree<'a>,
    pub sources: &'a Sources,
    pub parsing: ParseOptions,
    /// algolc's.
    pub flags: &'a [String],
    /// Our IR, LLVM's before and after its passes, and the assembly.
    pub listings: [Listing; 4],
    pub notes: Vec<Note>,
    pub profile: Option<(&'a Profile, &'a Shares)>,
    pub twin: Option<&'a Twin>,
}

pub struct Twin {
    pub comparison: Comparison,
    /// The one whose assembly is shown.
    pub compiler: String,
    pub assembly: Listing,
}

impl Page<'_> {
    pub fn html(self) -> String {
        let (program, shares) = (self.tree.program, self.profile.map(|(_, shares)| shares));
        let files = Files::of(program, self.sources);
        let mut index = Index::new(self.tree, self.sources, &files, shares);
        let titles = [
            ("ir", "algolc's IR"),
            ("llvm-ir-raw", "LLVM IR, before its passes"),
            ("llvm-ir", "LLVM IR, after its passes"),
            ("asm", "Assembly"),
        ];
        let mut panes = Vec::new();
        for ((id, title), listing) in titles.into_iter().zip(self.listings) {
            panes.push(panes::pane(
                id,
                title,
                &listing.marked(self.tree, self.sources),
                &mut index,
            ));
        }
        if let Some(Twin { compiler, assembly, .. }) = self.twin {
            panes.push(panes::pane(
                "twin",
                &format!("{compiler}'s assembly"),
                assembly,
                &mut index,
            ));
        }
        let note = |note: &Note| {
            let Note { topic, outcome, message, help, .. } = note;
            json!({
                "line": files.line(note.span), "topic": topic, "outcome": outcome,
                "message": message, "help": help,
            })
        };
        let title = files.title();
        let data = json!({
            "title": title,
            "flags": self.flags.join(" "),
            "files": files.json(&self.parsing),
            "notes": self.notes.iter().map(note).collect::<Vec<_>>(),
            "outline": index.json(&self.notes),
            "profile": self.profile.map(|(profile, shares)| {
                json!({"summary": profile.summary(), "elsewhere": shares.elsewhere, "lines": files.shares(shares)})
            }),
            "comparison": self.twin.map(|twin| comparison(&twin.comparison)),
        });
        document(title, &data, panes)
    }
}

fn comparison(comparison: &Comparison) -> Value {
    let mut object = comparison.json();
    let conclusions =
        comparison.trials.iter().filter_map(|it| Some(comparison.conclusion(it, it.rival()?)));
    object["conclusions"] = conclusions.collect();
    object["agreement"] = comparison.agreement().into();
    object
}

fn document(title: &str, data: &Value, panes: Vec<Value>) -> String {
    let title = title.replace('&', "&amp;").replace('<', "&lt;");
    let embed = |id: &str, value: &Value| {
        let text = value.to_string().replace('<', "\\u003c");
        format!("<script type=\"application/json\" id=\"{id}\">{text}</script>")
    };
    let (data, panes) = (embed("data", data), embed("code", &panes.into()));
    // The modules become one, as a page in a file cannot import.
    let lines = MODULES
        .iter()
        .flat_map(|module| module.lines())
        .filter(|line| !line.starts_with("import "));
    let script: String =
        lines.flat_map(|line| [line.trim_start_matches("export "), "\n"]).collect();
    format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title} · algolc inspect</title>
<style>
{STYLE}</style>
</head>
<body>
{BODY}{data}
{panes}
<script type="module">
{script}</script>
</body>
</html>
"#
    )
}
