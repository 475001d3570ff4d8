//! The commands that measure a program and show what it became.

mod compare;
