//! What other languages call the procedures of the environment.

/// Names from C, Fortran and Python, the name here that they need, and what to write.
const TRANSLATIONS: &[(&str, &str, &str)] = &[
    ("asin dasin", "arcsin", "`arcsin`"),
    ("acos dacos", "arccos", "`arccos`"),
    ("atan datan", "arctan", "`arctan`"),
    ("atan2 datan2", "arctan2", "`arctan2(y, x)`"),
    ("asinh arcsinh", "arsinh", "`arsinh`"),
    ("acosh arccosh", "arcosh", "`arcosh`"),
    ("atanh arctanh", "artanh", "`artanh`"),
    ("log alog dlog", "ln", "`ln`, the natural logarithm"),
    ("lg alog10 dlog10", "log10", "`log10`"),
    ("lgamma loggamma log_gamma gammaln", "lngamma", "`lngamma`"),
    ("tgamma", "gamma", "`gamma`"),
    ("pow power", "exp", "`x ^ y`"),
    ("floor", "entier", "`entier`"),
    ("ceil ceiling", "entier", "`-entier(-x)`"),
    ("round nint", "entier", "`entier(x + 0.5)`, or assign to an integer"),
    ("trunc int", "entier", "`sign(x) * entier(abs(x))`"),
    ("fabs dabs", "abs", "`abs`"),
    ("fmin amin1 dmin1 min0 minimum", "min", "`min`"),
    ("fmax amax1 dmax1 max0 maximum", "max", "`max`"),
    ("modulo fmod", "mod", "`mod(a, b)`, which has the sign of `b`"),
    ("iand", "bitand", "`bitand`"),
    ("ior", "bitor", "`bitor`"),
    ("ieor xor", "bitxor", "`bitxor`"),
    ("ishft shiftl", "shiftleft", "`shiftleft`"),
    ("shiftr", "shiftright", "`shiftright`"),
    ("isinf", "isfinite", "`isfinite`"),
    ("rand random drand48 random_number", "uniform", "`uniform`"),
    ("randn", "normal", "`normal`"),
    ("srand random_seed", "setrandom", "`setrandom(seed, 0)`"),
    ("clock cpu_time cputime", "cpuclock", "`cpuclock`"),
    ("system_clock walltime", "wallclock", "`wallclock`"),
    ("open fopen", "openin", "`openin`, `openout` or `openappend`"),
    ("close fclose", "closefile", "`closefile`"),
    ("fflush", "flush", "`flush`"),
];

/// The help for an undeclared `name`, if it is another language's for something that `is_visible`.
pub fn translation(name: &str, is_visible: impl Fn(&str) -> bool) -> Option<String> {
    let spells = |names: &str| names.split(' ').any(|it| it.eq_ignore_ascii_case(name));
    let (_, _, advice) =
        TRANSLATIONS.iter().find(|(names, ours, _)| spells(names) && is_visible(ours))?;
    Some(format!("write {advice}"))
}
