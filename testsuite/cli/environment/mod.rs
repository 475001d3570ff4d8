//! The environment of a program, where a test needs files, signals or other programs.

mod data;
mod files;
mod functions;
mod signals;
