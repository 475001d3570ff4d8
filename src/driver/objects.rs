//! ALGOL object files carry their source, and are compiled again, together, when they are linked.
//!
//! So name parameters keep their full generality between objects, headings are checked against
//! bodies, and the optimizer sees the whole program. The source is a JSON object in a section of its
//! own. Its `format` is raised whenever an older algolc would misread it.

use std::fs;
use std::path::Path;

use object::read::archive::ArchiveFile;
use object::{Object, ObjectSection};
use serde_json::{Value, json};

use super::{Error, Job, Result};
use crate::ir::SOURCE_SECTION;
use crate::options::Math;
use crate::source::{FileId, Sources};
use crate::syntax::Representation;

const FORMAT: u64 = 1;

pub struct Text {
    pub name: String,
    pub text: String,
    pub representation: Option<Representation>,
}

/// The objects of a command line, by what becomes of them.
#[derive(Default)]
pub struct Opened<'a> {
    /// To be compiled with the command line's sources.
    pub texts: Vec<Text>,
    /// For the linker.
    pub linked: Vec<&'a Path>,
}

/// The options that change what a program means or where it runs, and so must not be lost.
fn settings(job: &Job) -> Value {
    json!({
        "cpu": job.cpu,
        "dialect": job.libraries.dialect.map(|dialect| dialect.name()),
        "math": if job.options.math == Math::Fast { "fast" } else { "exact" },
        "std": format!("{:?}", job.options.standard),
    })
}

/// What the object made of `files` carries. It is `complete` if it also has their code.
pub fn embed(job: &Job, sources: &Sources, files: &[FileId], complete: bool) -> Vec<u8> {
    let file = |&file: &FileId| json!({ "name": sources.name(file), "text": sources.text(file) });
    let record = json!({
        "format": FORMAT,
        "compiler": env!("CARGO_PKG_VERSION"),
        "complete": complete,
        "settings": settings(job),
        "representation": job.representation.map(Representation::name),
        "files": files.iter().map(file).collect::<Vec<_>>(),
    });
    record.to_string().into_bytes()
}

/// With `may_keep`, an only ALGOL object that has its code is linked as it is.
pub fn open<'a>(paths: &[&'a Path], job: &Job, may_keep: bool) -> Result<Opened<'a>> {
    let (mut records, mut linked) = (Vec::new(), Vec::new());
    for &path in paths {
        let bytes = fs::read(path).map_err(Error::with_file("read", path))?;
        let archive = ArchiveFile::parse(&*bytes).ok();
        let members = archive.iter().flat_map(|it| it.members().map_while(|member| member.ok()));
        let members = members.filter_map(|member| member.data(&*bytes).ok());
        let known = records.len();
        for section in members.chain([&*bytes]).filter_map(source_section) {
            // A partial link puts several in a row.
            for record in serde_json::Deserializer::from_slice(section).into_iter::<Value>() {
                records.push((path, check_format(path, record.unwrap_or_default())?));
            }
        }
        if archive.is_some() || records.len() == known {
            linked.push(path);
        }
    }
    if may_keep && matches!(&records[..], [(_, only)] if only["complete"] == true) {
        return Ok(Opened { texts: Vec::new(), linked: paths.to_vec() });
    }
    let mut opened = Opened { texts: Vec::new(), linked };
    for (path, record) in &records {
        check_settings(path, &record["settings"], job)?;
        opened.texts.extend(texts(record).ok_or_else(|| damaged(path))?);
    }
    Ok(opened)
}

fn source_section(bytes: &[u8]) -> Option<&[u8]> {
    object::File::parse(bytes).ok()?.section_by_name(SOURCE_SECTION)?.data().ok()
}

fn damaged(path: &Path) -> Error {
    Error::Usage(format!("`{}` is damaged; compile it again", path.display()))
}

fn check_format(path: &Path, record: Value) -> Result<Value> {
    match (record["format"].as_u64(), record["compiler"].as_str()) {
        (Some(FORMAT), _) => Ok(record),
        (Some(format), Some(compiler)) => Err(Error::Usage(format!(
            "`{}` was made by algolc {compiler} in format {format}, but this algolc reads format {FORMAT}; compile it again",
            path.display()
        ))),
        _ => Err(damaged(path)),
    }
}

fn check_settings(path: &Path, theirs: &Value, job: &Job) -> Result<()> {
    let ours = settings(job);
    match ours.as_object().into_iter().flatten().find(|(option, value)| theirs[option] != **value) {
        Some((option, _)) => Err(Error::Usage(format!(
            "`{}` was compiled with another `--{option}`; give the same when compiling and when linking",
            path.display()
        ))),
        None => Ok(()),
    }
}

fn texts(record: &Value) -> Option<Vec<Text>> {
    let representation = match record["representation"].as_str() {
        Some(name) => Some(Representation::from_name(name)?),
        None => None,
    };
    let text = |file: &Value| {
        let [name, text] = ["name", "text"].map(|key| file[key].as_str().map(str::to_owned));
        Some(Text { name: name?, text: text?, representation })
    };
    record["files"].as_array()?.iter().map(text).collect()
}
