//! Assembly that GNU's assembler takes as well as LLVM's.

/// LLVM gives a source file's folder and name as two strings, which GNU's assembler takes only for
/// DWARF 5. This makes them one path.
pub fn portable(assembly: &[u8]) -> Vec<u8> {
    let joined = |line: &[u8]| {
        let directive = str::from_utf8(line).ok().filter(|line| line.starts_with("\t.file\t"))?;
        let ((head, folder), name) =
            directive.split_once("\" \"").and_then(|(a, name)| Some((a.split_once('"')?, name)))?;
        Some(match name.starts_with('/') {
            true => format!("{head}\"{name}"),
            false => format!("{head}\"{folder}/{name}"),
        })
    };
    let lines = assembly.split_inclusive(|&byte| byte == b'\n');
    lines.flat_map(|line| joined(line).map_or_else(|| line.to_vec(), String::into_bytes)).collect()
}
