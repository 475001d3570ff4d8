//! How much memory the program may count on, and sizes as people write them.

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use crate::os;

const UNITS: [(char, u32); 4] = [('T', 40), ('G', 30), ('M', 20), ('K', 10)];

/// Physical memory, or the control group's limit if that is lower.
pub fn available() -> usize {
    static AVAILABLE: LazyLock<usize> = LazyLock::new(|| {
        let groups = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
        cgroup_limits(&groups, Path::new("/sys/fs/cgroup"))
            .into_iter()
            .fold(os::physical_memory(), usize::min)
    });
    *AVAILABLE
}

/// What arrays may take. Under `ulimit -v` the stack has a quarter.
pub fn for_arrays() -> usize {
    available().min(os::address_space() / 4 * 3)
}

/// What may be reserved, where that counts although it is not used: under `ulimit -v` or `ulimit -d`,
/// and where the system does not overcommit.
pub fn address_space() -> Option<usize> {
    static SHARE: LazyLock<Option<usize>> = LazyLock::new(|| {
        let read = |path| fs::read_to_string(path).unwrap_or_default();
        let is_strict = read("/proc/sys/vm/overcommit_memory").trim() == "2";
        is_strict.then(|| share_of_commit(&read("/proc/meminfo"))).flatten()
    });
    Some(os::address_space()).filter(|&limit| limit != usize::MAX).into_iter().chain(*SHARE).min()
}

/// All processes draw on what is not yet committed, so one reserves by a quarter of that.
fn share_of_commit(meminfo: &str) -> Option<usize> {
    let kilobytes = |key: &str| {
        let line = meminfo.lines().find_map(|line| line.strip_prefix(key))?;
        line.split_whitespace().next()?.parse::<usize>().ok()
    };
    Some(kilobytes("CommitLimit:")?.saturating_sub(kilobytes("Committed_AS:")?) / 4 * 1024)
}

/// The limits of the groups that `groups` lists and of their ancestors, in either version of cgroups.
fn cgroup_limits(groups: &str, mount: &Path) -> Vec<usize> {
    let mut limits = Vec::new();
    for line in groups.lines() {
        let (root, file, group) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => (mount.to_owned(), "memory.max", group),
            [_, "memory", group] => (mount.join("memory"), "memory.limit_in_bytes", group),
            _ => continue,
        };
        for folder in Path::new(group.trim_start_matches('/')).ancestors() {
            let text = fs::read_to_string(root.join(folder).join(file)).unwrap_or_default();
            limits.extend(text.trim().parse::<usize>());
        }
    }
    limits
}

/// Reads `65536`, `512M`, `2g` or `2GiB`.
pub fn parse_size(text: &str) -> Option<usize> {
    let text = text.trim().to_ascii_uppercase();
    let text = text.strip_suffix("IB").or(text.strip_suffix('B')).unwrap_or(&text);
    let scaled = UNITS.iter().find_map(|&(unit, shift)| Some((text.strip_suffix(unit)?, shift)));
    let (digits, shift) = scaled.unwrap_or((text, 0));
    digits.trim_end().parse::<usize>().ok()?.checked_mul(1 << shift)
}

pub fn describe_size(bytes: usize) -> String {
    match UNITS.iter().find(|&&(_, shift)| bytes >> shift > 0) {
        Some(&(unit, shift)) => {
            let amount = format!("{:.1}", bytes as f64 / (1_u64 << shift) as f64);
            format!("{} {unit}iB", amount.trim_end_matches(".0"))
        }
        None => format!("{bytes} bytes"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_read_and_described() {
        assert_eq!(
            ["4096", "64k", "512M", "2 GiB"].map(parse_size),
            [4096, 64 << 10, 512 << 20, 2 << 30].map(Some)
        );
        assert_eq!(["", "M", "-1", "big", "99999999999T"].map(parse_size), [None; 5]);
        assert_eq!([12, 10 << 20, 3 << 29].map(describe_size), ["12 bytes", "10 MiB", "1.5 GiB"]);
    }

    #[test]
    fn a_strict_system_is_asked_for_a_share_of_what_it_has_left() {
        let meminfo = "MemTotal:  9000 kB\nCommitLimit:    5000 kB\nCommitted_AS:   1000 kB\n";
        assert_eq!([meminfo, ""].map(share_of_commit), [Some(1000 * 1024), None]);
    }

    #[test]
    fn limits_come_from_a_group_and_its_ancestors() {
        let mount = tempfile::tempdir().unwrap();
        for (file, text) in [
            ("a/b/memory.max", "max\n"),
            ("a/memory.max", "1000\n"),
            ("memory/memory.limit_in_bytes", "500\n"),
        ] {
            let path = mount.path().join(file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        assert_eq!(cgroup_limits("0::/a/b\n", mount.path()), [1000]);
        assert_eq!(cgroup_limits("5:cpu:/a\n4:memory:/elsewhere\n", mount.path()), [500]);
    }
}
