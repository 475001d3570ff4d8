//! The same program in Fortran or C: its files, the compilers that are installed, and building it.

use std::ffi::OsString;
use std::os::unix::fs::PermissionsExt;
use std::path::{self, Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::input::Inputs;
use super::timer::{Failure, Run, Stack, Timer};
use super::{Error, Job, Result};
use crate::compare::{Family, Language, fair_flags};
use crate::listing::Translation;

/// What the user has chosen for one language.
pub struct Toolchain {
    /// Those that are installed, if none is given.
    pub compilers: Vec<PathBuf>,
    /// Those that match the job's, if not given.
    pub flags: Option<Vec<String>>,
}

struct Twin {
    language: Language,
    files: Vec<PathBuf>,
    toolchain: Toolchain,
}

/// At most one program in each language.
pub struct Twins([Twin; 2]);

/// One compiler, ready to build one twin.
pub struct Recipe {
    pub name: String,
    /// The first line of its `--version`.
    pub version: String,
    pub language: Language,
    pub flags: Vec<String>,
    pub files: Vec<PathBuf>,
    /// Whether the user asked for this compiler.
    pub is_named: bool,
    compiler: PathBuf,
}

fn language_of(file: &Path) -> Option<Language> {
    Language::of_extension(file.extension()?.to_str()?)
}

impl Twins {
    /// Takes their files out of `files`. An object or library goes with the source before it.
    pub fn take_from(files: &mut Vec<PathBuf>, fortran: Toolchain, c: Toolchain) -> Twins {
        let mut twins = [(Language::Fortran, fortran), (Language::C, c)]
            .map(|(language, toolchain)| Twin { language, files: Vec::new(), toolchain });
        let mut language = None;
        for file in std::mem::take(files) {
            if Inputs::sort(std::slice::from_ref(&file)).objects.is_empty() {
                language = language_of(&file);
            }
            let twin = twins.iter_mut().find(|twin| Some(twin.language) == language);
            twin.map_or(&mut *files, |twin| &mut twin.files).push(file);
        }
        Twins(twins)
    }

    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.0.iter().flat_map(|twin| &twin.files)
    }

    pub(super) fn recipes(&self, job: &Job, timer: &Timer) -> Result<Vec<Recipe>> {
        for file in self.files() {
            fs::File::open(file).map_err(Error::with_file("read", file))?;
        }
        let mut recipes = Vec::new();
        for twin in self.0.iter().filter(|twin| !twin.files.is_empty()) {
            for compiler in twin.compilers()? {
                let mut recipe = twin.recipe(compiler, job, timer);
                if recipes.iter().any(|other: &Recipe| other.name == recipe.name) {
                    recipe.name = format!("{} ({})", recipe.name, recipes.len() + 1);
                }
                recipes.push(recipe);
            }
        }
        Ok(recipes)
    }
}

impl Twin {
    fn compilers(&self) -> Result<Vec<PathBuf>> {
        let (language, named) = (self.language, &self.toolchain.compilers);
        let locate = |name: &PathBuf| {
            which::which(name).map_err(|_| {
                Error::Twin(format!("cannot find the {language} compiler `{}`", name.display()))
            })
        };
        if !named.is_empty() {
            return named.iter().map(locate).collect();
        }
        let usual = language.usual_compilers();
        let found: Vec<_> = usual.iter().filter_map(|names| installed(names)).collect();
        if found.is_empty() {
            let names: Vec<_> = usual.iter().map(|names| names[0]).collect();
            let option = if language == Language::C { "--cc" } else { "--fc" };
            return Err(Error::Twin(format!(
                "cannot find a {language} compiler: the PATH has none of {}\n  \
                 = help: install one, as with `apt-get install {}`, or name yours with `{option}`",
                names.join(", "),
                names[0]
            )));
        }
        Ok(found)
    }

    fn recipe(&self, compiler: PathBuf, job: &Job, timer: &Timer) -> Recipe {
        let said = timer.run(Command::new(&compiler).arg("--version"), &[], Stack::Usual);
        let version = said.map(|run| run.output).unwrap_or_default();
        let fair = || {
            fair_flags(
                self.language,
                Family::of(&version),
                job.options.level,
                job.options.math,
                &job.cpu,
            )
        };
        let mut flags = self.toolchain.flags.clone().unwrap_or_else(fair);
        for folder in job.libraries.folders.iter().filter(|_| !job.linked.is_empty()) {
            let folder = path::absolute(folder).unwrap_or_else(|_| folder.clone());
            flags.extend(["-L", "-Wl,-rpath,"].map(|flag| format!("{flag}{}", folder.display())));
        }
        flags.extend(job.linked.iter().map(|name| format!("-l{name}")));
        flags.extend((self.language == Language::C).then(|| "-lm".to_owned()));
        Recipe {
            name: compiler.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            version: version.trim().lines().next().unwrap_or_default().to_owned(),
            language: self.language,
            flags,
            files: self.files.clone(),
            is_named: !self.toolchain.compilers.is_empty(),
            compiler,
        }
    }
}

/// In the first folder of the `PATH` that has any: one of `names`, or else the latest `name-NUMBER`.
fn installed(names: &[&str]) -> Option<PathBuf> {
    let rank = |path: PathBuf| {
        let file = path.file_name()?.to_str()?;
        let version = names.iter().find_map(|name| match file.strip_prefix(name)? {
            "" => Some(u32::MAX),
            suffix => suffix.strip_prefix('-')?.parse().ok(),
        })?;
        let mode = fs::metadata(&path).ok().filter(fs::Metadata::is_file)?.permissions().mode();
        (mode & 0o111 != 0).then_some((version, std::cmp::Reverse(path)))
    };
    env::split_paths(&env::var_os("PATH")?).find_map(|folder| {
        let files = fs::read_dir(path::absolute(folder).ok()?).ok()?;
        Some(files.filter_map(|entry| rank(entry.ok()?.path())).max()?.1.0)
    })
}

impl Recipe {
    /// Makes the executable `program` in `folder`, where by-products such as module files land too.
    pub(super) fn build(&self, folder: &Path, timer: &Timer) -> Result<(PathBuf, Run)> {
        let run = self.compile(&self.files, &["-o", "program"], folder, timer)?;
        Ok((folder.join("program"), run))
    }

    /// The assembly of each source file, with line tables.
    pub(super) fn translations(&self, timer: &Timer) -> Result<Vec<Translation>> {
        let folder = timer.workshop.folder().join("assembly");
        let read = |path: &Path| {
            let bytes = fs::read(path).map_err(Error::with_file("read", path))?;
            Ok(String::from_utf8_lossy(&bytes).into_owned())
        };
        let translate = |file: &PathBuf| {
            self.compile(
                std::slice::from_ref(file),
                &["-g1", "-S", "-o", "twin.s"],
                &folder,
                timer,
            )?;
            let name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
            Ok(Translation { name, source: read(file)?, assembly: read(&folder.join("twin.s"))? })
        };
        self.files.iter().filter(|file| language_of(file).is_some()).map(translate).collect()
    }

    fn compile(
        &self,
        files: &[PathBuf],
        last: &[&str],
        folder: &Path,
        timer: &Timer,
    ) -> Result<Run> {
        fs::create_dir_all(folder).map_err(Error::with_file("make", folder))?;
        let mut command = Command::new(&self.compiler);
        command
            .args(files.iter().map(|file| path::absolute(file).unwrap_or_else(|_| file.clone())));
        command.args(self.flags.iter().map(|flag| anchored(flag))).args(last);
        command.current_dir(folder).env("TMPDIR", folder);
        timer.run(&command, &[], Stack::Usual).map_err(|failure| {
            let files: Vec<_> = files.iter().map(|file| format!("`{}`", file.display())).collect();
            let message = format!("cannot compile {}: {} {failure}", files.join(", "), self.name);
            match failure {
                Failure::Interrupted => Error::Run(message),
                _ => Error::Twin(message),
            }
        })
    }
}

/// `flag`, with its path made absolute if it has one, since the compiler runs in another folder.
fn anchored(flag: &str) -> OsString {
    let prefix = ["-I", "-L"].into_iter().find(|it| flag.starts_with(it)).unwrap_or("");
    match path::absolute(&flag[prefix.len()..]).ok().filter(|path| path.exists()) {
        Some(path) => [prefix.as_ref(), path.as_os_str()].into_iter().collect(),
        None => flag.into(),
    }
}
