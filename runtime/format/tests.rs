//! The format language, item by item. In expected text, `_` is a blank.

use super::item::Value::{Integer, Real, Text};
use super::*;

fn formatted(format: &str, values: &[Value<'_>]) -> String {
    let cells = |format: &str| picture::parse(format.as_bytes()).unwrap().into();
    let standard = cells("+D.13D\"+3D2B");
    let mut list = List::new(1, standard);
    list.use_format(cells(format));
    let mut out = Vec::new();
    values.iter().for_each(|&value| list.put(value, &mut out).unwrap());
    list.finish(&mut out);
    String::from_utf8(out).unwrap().replace(' ', "_")
}

#[test]
fn numbers_fill_their_pictures() {
    for (format, value, expected) in [
        ("3D", 7.0, "007"),
        ("2ZD", 7.0, "__7"),
        ("+3ZD", -42.0, "__-42"),
        ("+2Z.2D", 0.5, "__+.50"),
        ("2Z", 0.0, "__"),
        ("+D.D", 2.25, "+2.3"),
        ("D.D", 0.15, "0.1"),
        ("-D.2D", -0.001, "-0.00"),
        ("D.2D", 0.005, "0.01"),
        ("ZD.D", 9.96, "10.0"),
        ("+.4D\"+2D", 123.456, "+.1235\"+03"),
        ("D.2D\"+ZD", 0.00456, "4.56\"_-3"),
        ("d.2de+2d", 9.999, "1.00e+01"),
        ("-.3D\"-ZD", 0.0, "_.000\"__0"),
        (".2DB2D", 0.98765, ".98_77"),
        ("2ZD-", -5.0, "__5-"),
        ("N", 12.5, "+1.2500000000000\"+001__"),
    ] {
        assert_eq!(formatted(format, &[Real(value)]), expected, "{format}");
    }
}

#[test]
fn nothing_is_lost_where_a_number_does_not_fit() {
    for (format, value, expected) in [
        ("+ZD", Integer(i64::MIN), "-9223372036854775808"),
        ("B.2D", Real(12.5), "_12.50"),
        ("2ZD", Integer(-5), "_-5"),
        ("2D", Integer(-5), "-05"),
        ("D.D", Real(-0.01), "0.0"),
        ("D#D", Real(2e-100), "2#-100"),
        ("B+3ZD.D/", Real(f64::NEG_INFINITY), "____-inf\n"),
    ] {
        assert_eq!(formatted(format, &[value]), expected, "{format}");
    }
}

#[test]
fn items_take_values_in_turn() {
    let values = [Integer(5), Integer(1), Integer(-2)];
    assert_eq!(formatted("\"(\"K=\")\"ZD,2(2B+D),/", &values), "K=_5__+1__-2\n");
    assert_eq!(formatted("2(2(D,'|'),*),'end'", &values), "5|1|\x0c-2|");
    assert_eq!(formatted("3S,`a`b'',2S", &[Text("π".as_bytes()), Text(b"xyz")]), "π__a`b'xy");
    assert_eq!(formatted("0(D) 1 0 B", &[Text(b"more")]), "__________more");
}

#[test]
fn flawed_formats_are_refused() {
    for format in [
        "3",
        "3,D",
        "((D))",
        "2(D",
        "D)",
        "X",
        "'open",
        "+",
        "D.D.D",
        "+D+",
        "D\"",
        "D\"D.D",
        "DS",
        "2N",
        "9999(9999(B))",
        "99999999999999999999999B",
    ] {
        assert!(picture::parse(format.as_bytes()).is_err(), "{format}");
    }
}

#[test]
fn any_format_is_read_or_refused() {
    let alphabet = b"DZ.+-\"B/SN(),'1230 e";
    let mut random = fastrand::Rng::with_seed(60);
    for _ in 0..20_000 {
        let length = random.usize(..8);
        let format: Vec<u8> = (0..length).filter_map(|_| random.choice(*alphabet)).collect();
        for item in picture::parse(&format).unwrap_or_default().split(|cell| *cell == Cell::End) {
            let is_numeric = item.iter().any(|cell| cell.is_digit());
            let value = Real(f64::from_bits(random.u64(..)));
            assert!(!is_numeric || item::write(item, value, &[], &mut Vec::new()).is_ok());
        }
    }
}

#[test]
fn layouts_suppress_zeros_after_n() {
    for (layout, value, expected) in [
        ("-ndd.ddc", -3.456, "  -3.46\n"),
        ("nddd", 0.0, "   0"),
        ("2sddd;", 42.0, "  042;"),
        ("+d.ddº+nd", 1234.0, "+1.23⏨ +3"),
    ] {
        let mut out = Vec::new();
        item::write(&layout::parse(layout.as_bytes()).unwrap(), Real(value), &[], &mut out)
            .unwrap();
        assert_eq!(String::from_utf8(out).unwrap(), expected);
    }
    assert_eq!(
        ["", "sc", "d.d.d", "dx", "d3"].map(|it| layout::parse(it.as_bytes())),
        [const { None }; 5]
    );
}
