//! The fixed procedures of a program. Only those that it names are declared.

use crate::digest;
use crate::tree::{Node, line_of};

pub const HELPERS: &[(&str, &str)] = &[
    ("ix", "integer procedure ix(n); value n; integer n; ix := iabs(n - n % 6 * 6)"),
    (
        "fill",
        "procedure fill; begin integer p, q; for p := -4 step 1 until 9 do begin ia[p] := ix(p * 5); ga[p] := p * p - 9;
  a[p] := p / 3; b[p] := 1 / (p + 5.5); for q := -4 step 1 until 9 do m[p, q] := p / 7 - q end end",
    ),
    (
        "sum",
        "real procedure sum(v, lo, hi, t); value lo, hi; integer v, lo, hi; real t;
  begin real s; s := 0; for v := lo step 1 until hi do s := s + t; sum := s end",
    ),
    (
        "mean",
        "real procedure mean(v, hi, t); value hi; integer v, hi; real t; mean := sum(v, 0, hi, t) / 8",
    ),
    (
        "each",
        "procedure each(v, hi, l, r); value hi; integer v, hi; real l, r; for v := hi step -1 until 0 do l := r",
    ),
    ("pick", "real procedure pick(c, u, v); Boolean c; real u, v; pick := if c then u else v"),
    ("setif", "procedure setif(c, v, e); Boolean c; real v, e; if c then v := e"),
    ("swap", "procedure swap(u, v); real u, v; begin real t; t := u; u := v; v := t end"),
    (
        "corner",
        "real procedure corner(c, v); Boolean c; array v; corner := if c then v[1, 2] else 0.25",
    ),
    ("bump", "integer procedure bump(v); integer v; begin bump := v; v := v + 1 end"),
    (
        "turn",
        "integer procedure turn(v); integer v;
  begin if fuel > 0 then begin fuel := fuel - 1; v := ix(v + 1) end; turn := v end",
    ),
    ("leave", "real procedure leave(c, l); Boolean c; label l; begin if c then goto l; leave := 1.5 end"),
    (
        "ping",
        "real procedure ping(d, u, v); value d; integer d; real u, v; ping := if d <= 0 then u else pong(d - 1, v, u + d);
real procedure pong(d, u, v); value d; integer d; real u, v; pong := if d <= 0 then v else (ping(d - 1, u, v) - u) / 2",
    ),
];

/// The procedure that prints the global state.
pub fn show() -> Node {
    let elements = line_of!(
        "for p := -4 step 1 until 9 do begin hash := hash * 31 + ia[p] + 17 * ga[p];
  for q := -6 step 1 until 9 do mix(if q = -6 then a[p] else if q = -5 then b[p] else m[p, q]) end"
    );
    let body = vec![
        line_of!("integer p, q"),
        line_of!("for p := i, j, k, g, h, fuel, if flag then 1 else 0 do outinteger(1, p)"),
        line_of!("for p := 0, 1 do mix(if p = 0 then x else y)"),
        elements,
        digest::print(),
    ];
    Node::Nest("procedure show;".into(), body)
}
