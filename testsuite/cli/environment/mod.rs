//! The environment of a program, where a test needs files, signals or other programs.

mod functions;
mod signals;
