use super::read::{Table, read};

#[test]
fn every_way_of_saving_a_table_gives_its_numbers() {
    let texts = [
        "1.5,-2,1234.5\n4,0.125,6\n",
        "1.5, -2, 1234.5\n\n,,\n4,\t0.125, 6",
        "a,b,c\n1.5,-2,1234.5,\n4,0.125,6,\n\u{1a}",
        "Run 42 of 2024, final\n\nSamples,2\nt,\"x,\n(m)\",2theta\ns,-,deg\n1.5,-2,1234.5\n4,0.125,6\n",
        "Results, final\n1.5,-2,1234.5\n4,0.125,6\n",
        "2024-01-05\n1.5,-2,1234.5\n4,0.125,6\n",
        "# it's \"a\n% b\n1.5 -2 1234.5 # first\n! c\n  4   0.125\t6  \n",
        "Results for 2024\n1.5 -2 1.2345D3\n4 .125 6\n",
        "\t1.5\t-2\t1234.5\n\t4\t0.125\t6\n",
        "\"a\",\"b \"\"c\"\"\",\"d\"\n\"1.5\",\"-2\",\"1,234.5\"\n\"4\", \"0.125\" ,'6'\n",
        "\"1,5\",-2,\"1234,5\"\n4,\"0,125\",6\n",
        "a;b;c\n1,5;−2;1.234,5\n;;\n4;0,125;6\n",
        "1,5;-2;1\u{a0}234,5\n4;1,25E-01;6,000\n",
        "1.5;-2;1'234.5\n4;0.125;6\n",
        "a b\tc\td\n1,5\t-2\t1234,5\n4\t0,125\t6\n",
        "sep=:\na:b:c\n1.5:-2:1234.5\n4:0.125:6\n",
        "```\n1.5|-2|1234.5\n4|0.125|6\n```\n",
    ];
    let entries = vec![1.5, -2.0, 1234.5, 4.0, 0.125, 6.0];
    for text in texts {
        assert_eq!(
            read(text),
            Ok(Table { rows: 2, columns: 3, entries: entries.clone() }),
            "{text}"
        );
    }
}

#[test]
fn small_tables_have_their_shapes() {
    let cases: [(&str, usize, &[f64]); 10] = [
        ("", 0, &[]),
        ("a,b\n", 2, &[]),
        ("x\n1\n2\n", 1, &[1.0, 2.0]),
        ("Some squares\n2,4\n", 2, &[2.0, 4.0]),
        ("1,5\n2,5\n", 2, &[1.0, 5.0, 2.0, 5.0]),
        ("sep=;\nx\n1,5\n2\n", 1, &[1.5, 2.0]),
        ("a,b\n1,234\n", 2, &[1.0, 234.0]),
        ("sep=,\n1,234\n", 2, &[1.0, 234.0]),
        ("1,234;5,678\n", 2, &[1.234, 5.678]),
        ("1.234,inf\n", 2, &[1.234, f64::INFINITY]),
    ];
    for (text, columns, entries) in cases {
        let table = read::<f64>(text).unwrap();
        assert_eq!((table.columns, &table.entries[..]), (columns, entries), "{text}");
    }
    assert_eq!(
        read::<i64>("9007199254740993,3.0,-2e3").unwrap().entries,
        [9007199254740993, 3, -2000_i64]
    );
    assert_eq!(read::<i64>("1,2.5").unwrap_err().cause, "`2.5` is not an integer");
}

#[test]
fn a_flaw_is_told_with_its_place() {
    let cases = [
        ("1,2,3\n4,,6\n", 2, 2, "empty"),
        ("1,,3\n4,5,6\n", 1, 2, "empty"),
        (",2,3\n4,5,6\n", 1, 1, "empty"),
        ("1,2,\n4,5,6\n", 1, 3, "empty"),
        ("a,b,c\n1,2,\n4,5,\n", 2, 3, "empty"),
        ("1\t2\t3\n4\t\t6\n", 2, 2, "empty"),
        ("1 2 3\n\n4 5\n", 3, 3, "it has 2 cells, but the first row has 3"),
        ("a,b\n1\n3,4\n", 2, 2, "it has 1 cell, but the header has 2"),
        ("a,b\n1,234.5,6\n2,345.5,7\n", 2, 3, "it has 3 cells, but the header has 2"),
        ("1,2\n3,4\nTotal,6\n", 3, 1, "`Total` is not"),
        ("1,x\n3,4\n", 1, 2, "`x` is not"),
        ("x,1\n3,4\n", 1, 1, "`x` is not"),
        ("a,b\nNA,NA\n3,4\n", 2, 1, "`NA` is not"),
        ("a,b\n#N/A,2\n3,4\n", 2, 1, "`#N/A` is not"),
        ("a,b,c\nx,y,2\n3,4,5\n", 2, 1, "`x` is not"),
        ("day,t\n2024-01-05,2\n2024-01-06,3\n", 2, 1, "`2024-01-05` is not"),
        ("x\n１\n4\n", 2, 1, "`１` is not"),
        ("x\n\"\"\n4\n", 2, 1, "empty"),
        ("1;1.200\n", 1, 2, "`1.200` is ambiguous"),
        ("1.2.3\n4\n", 1, 1, "`1.2.3` is not"),
        ("1;2\n3;1'23\n", 2, 2, "`1'23` is not"),
        ("1,2\n3,1e999\n", 2, 2, "too large"),
        ("a\nb\nc\nd\n", 4, 1, "no numbers"),
        ("a,b\n2,\"1,234\"\n", 2, 2, "`1,234` is ambiguous"),
        ("2.5;1,234\n", 1, 2, "`1,234` is ambiguous"),
        ("2,5;1.234\n", 1, 2, "`1.234` is ambiguous"),
        ("1,234\t5\n", 1, 1, "`1,234` is ambiguous"),
        ("1,234 567,890\n", 1, 1, "`1,234` is ambiguous"),
        ("1,234\n56,789\n", 1, 1, "`1,234` is ambiguous"),
        ("x\n1,5\n2,25\n", 2, 1, "`1,5` is ambiguous"),
    ];
    for (text, line, column, cause) in cases {
        let problem = read::<f64>(text).expect_err(text);
        assert!(
            (problem.line + 1, problem.column) == (line, column) && problem.cause.contains(cause),
            "{text}: {problem:?}"
        );
    }
}
