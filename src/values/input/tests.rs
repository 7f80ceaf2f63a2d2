use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

use super::*;
use crate::values::Values;

const PLAIN: InputOptions = InputOptions { prefix: None, format: Format::Values, merges: false };
const INTO: InputOptions = InputOptions { prefix: Some("p"), ..PLAIN };
const TOPICS: InputOptions = InputOptions { format: Format::Topics, ..PLAIN };
const BY_ID: InputOptions = InputOptions { format: Format::Records("id"), ..INTO };

/// Reads the text as a stream, and returns the values as `NAME=VALUE`, joined by `|`.
fn follow(options: InputOptions, text: &str) -> String {
    let mut values = Values::default();
    for line in text.lines() {
        values.apply(&options.parse_line(line.as_bytes()).unwrap().unwrap_or_default(), None);
    }
    Vec::from_iter(values.names().map(|name| format!("{name}={}", values.get(name).unwrap())))
        .join("|")
}

fn parse_all(options: InputOptions, text: &str) -> Result<Vec<Update>> {
    let mut updates = Vec::new();
    let keep = |update| {
        updates.push(update);
        Ok(())
    };
    options.parse_all(text.as_bytes(), keep).map(|_| updates)
}

#[test]
fn lines_are_read_as_other_programs_write_them() {
    for (line, values) in [
        ("a=x=y: z", "a=x=y: z"),
        ("a=  5 ", "a=  5 "),
        ("  a = 5 ", "a=5"),
        ("END APC  : 2025-03-01 07:15:00 ", "END_APC=2025-03-01 07:15:00"),
        ("file: radio?id=4", "file=radio?id=4"),
        ("pm1:0=7", "pm1_0=7"),
        ("VmRSS:\t 12 kB", "VmRSS=12 kB"),
        ("empty:", "empty="),
        ("# note", ""),
        ("export a=1", "a=1"),
        ("export=1", "export=1"),
        ("export count: 1", "export_count=1"),
        ("a='x y' # note", "a=x y"),
        (r#"a="say \"hi\" \$5 C:\tmp""#, r#"a=say "hi" $5 C:\tmp"#),
        ("a=Track #1", "a=Track #1"),
        ("a='x' #note", "a=x"),
        ("a: \"Heroes\" #2", "a=\"Heroes\" #2"),
        ("--- ", ""),
        ("<none>: 5", "_none_=5"),
        (&format!("a: {}", "é".repeat(1025)), &format!("a={}", "é".repeat(1024))),
        ("a=\"Heroes\" (live)", "a=\"Heroes\" (live)"),
        ("a='Round Midnight", "a='Round Midnight"),
        ("\x1b[1ma\x1b[0m=1\x1b[K", "a=1"),
    ] {
        assert_eq!(follow(PLAIN, line), values, "{line}");
    }
}

#[test]
fn one_odd_member_does_not_spoil_a_document() {
    let deep = "[".repeat(200) + "1" + &"]".repeat(200);
    for (member, values) in [
        (r#""Core 0":47.0"#, "Core_0=47.0|z=1"),
        (r#""a/b":{"use%":21.50}"#, "a.b.use_=21.5|z=1"),
        (r#""a":1e999"#, "a=1e999|z=1"),
        (r#""a":123456789012345678901234"#, "a=123456789012345678901234|z=1"),
        (r#""a\ud83d":"cut \ud83d""#, "a=cut |z=1"),
        (r#""a":"two\nlines\u001b[0m""#, "a=two lines|z=1"),
        (r#""":null"#, "z=1"),
        (r#""":{"a":1}"#, ".a=1|z=1"),
        (r#""a":1,"a":null"#, "z=1"),
        (r#""a/5GHz":1,"a/1":1,"a":[2]"#, "a.0=2|a.5GHz=1|z=1"),
        (&format!(r#""{}":1"#, "k".repeat(129)), "z=1"),
        (&format!(r#""a":{deep}"#), "z=1"),
        (&format!(r#""a":"{}""#, "é".repeat(5000)), &format!("a={}|z=1", "é".repeat(1024))),
    ] {
        assert_eq!(follow(PLAIN, &format!(r#"{{{member},"z":1}}"#)), values, "{member}");
    }
}

#[test]
fn old_values_are_replaced() {
    let merging = |options| InputOptions { merges: true, ..options };
    for (options, text, values) in [
        (PLAIN, "{\"d\":[1,2],\"dx\":1}\n{\"d\":[9]}", "d.0=9|dx=1"),
        (PLAIN, "{\"d\":[{\"a\":1,\"b\":[2]}]}\n{\"d\":[{\"a\":3}]}", "d.0.a=3"),
        (PLAIN, "{\"d\":[1]}\n{\"d\":[]}", ""),
        (PLAIN, "d=label\nd.name=x\n{\"d\":[1,2]}\n{\"d\":[9]}", "d=label|d.0=9|d.name=x"),
        (merging(INTO), "name=x\n[1,2]\n[9]", "p.0=9|p.name=x"),
        (PLAIN, "404=mine\n[1,null,{\"a\":3}]\n[9]", "0=9|404=mine"),
        (INTO, "{\"a\":1,\"b\":2}\nc=3\n\n{\"a\":4}\nd=5", "p.a=4|p.d=5"),
        (INTO, "[1,2]\n{}", ""),
        (merging(INTO), "{\"a\":1,\"b\":[2,3]}\n{\"b\":[4]}", "p.a=1|p.b.0=4"),
        (TOPICS, "a/b {\"t\":1,\"h\":2}\na/c on off\na/b {\"t\":3}", "a.b.t=3|a.c=on off"),
        (TOPICS, "a open\na [1]\nb [low] battery\nc (null)", "a.0=1|b=[low] battery"),
        (TOPICS, "z/Living room {\"t\":1}\nz/log at {x", "z.Living_room.t=1|z.log=at {x"),
        (merging(TOPICS), "a {\"t\":1}\na {\"h\":2}", "a.h=2|a.t=1"),
        (
            InputOptions { format: Format::Topics, ..INTO },
            "a {\"t\":1}\nb {\"t\":2}",
            "p.a.t=1|p.b.t=2",
        ),
    ] {
        assert_eq!(follow(options, text), values, "{text}");
    }
}

#[test]
fn a_record_replaces_only_itself() {
    let nested = InputOptions { format: Format::Records("sensor.id"), ..INTO };
    for (options, text, values) in [
        (BY_ID, r#"[{"id":1,"a":1},{"a":2},7,{"id":null},{"id":""}]"#, "p.1.a=1|p.1.id=1"),
        (BY_ID, "{\"id\":1,\"a\":1}\n{\"id\":2}\n{\"id\":1}\n[]", "p.1.id=1|p.2.id=2"),
        (BY_ID, r#"[{"id":1,"a":1},{"id":10},{"id":1}]"#, "p.1.id=1|p.10.id=10"),
        (BY_ID, r#"{"id":"/dev/a.b c"}"#, "p._dev_a_b_c.id=/dev/a.b c"),
        (
            InputOptions { merges: true, ..BY_ID },
            "{\"id\":1,\"a\":1}\n{\"id\":1}",
            "p.1.a=1|p.1.id=1",
        ),
        (BY_ID, "[{\"id\":\" e\u{301} \"},{\"\":1}]", "p.é.id= e\u{301} "),
        (
            InputOptions { merges: true, ..BY_ID },
            r#"[{"id":1,"l":[1,2]},{"id":1,"l":[9]}]"#,
            "p.1.id=1|p.1.l.0=9",
        ),
        (nested, r#"{"sensor":{"id":"x"}}"#, "p.x.sensor.id=x"),
    ] {
        assert_eq!(follow(options, text), values, "{text}");
    }
}

#[test]
fn a_scalar_is_the_value_of_the_prefix() {
    for (text, values) in [
        ("a=1\n21.50", "p=21.5|p.a=1"),
        (r#""a: b\u00e9""#, "p=a: bé"),
        ("false", "p=false"),
        ("7\na=1\nnull", ""),
    ] {
        assert_eq!(follow(INTO, text), values, "{text}");
    }
    assert!(INTO.parse_line(b"  7").is_err() && PLAIN.parse_line(b"7").is_err());
}

/// The lines have the form that mosquitto_sub 2.0.11 printed.
#[test]
fn a_message_means_the_same_in_each_form() {
    let message = |length, payload| {
        format!(
            r#"{{"tst":"","topic":"h/a b","qos":0,"retain":0,"payloadlen":{length},"payload":{payload}}}"#
        )
    };
    let merging = InputOptions { merges: true, ..TOPICS };
    for (options, line, values) in [
        (TOPICS, message(5, r#""21.50""#), "h.a_b=21.50|h.a_b.old=1"),
        (TOPICS, message(5, "21.5"), "h.a_b=21.5|h.a_b.old=1"),
        (TOPICS, message(3, r#""21""#), "h.a_b=21|h.a_b.old=1"),
        (TOPICS, message(8, r#""a b\nc d\n""#), "h.a_b=a b c d|h.a_b.old=1"),
        (TOPICS, message(13, r#""{\n  \"t\": 4\n}\n""#), "h.a_b.t=4"),
        (TOPICS, message(13, r#"{"t":4}"#), "h.a_b.t=4"),
        (TOPICS, message(0, "null"), ""),
        (TOPICS, message(2, "\"\""), "h.a_b=|h.a_b.old=1"),
        (TOPICS, "h/a_b (null)".into(), ""),
        (TOPICS, "h/a_b ".into(), ""),
        (merging, message(0, "null"), "h.a_b.old=1"),
    ] {
        assert_eq!(follow(options, &format!("h/a_b 0\nh/a_b/old 1\n{line}")), values, "{line}");
    }
    for (line, says) in [
        (message(78, "\"ÿØÿà\""), "binary"),
        (message(9, "\"\""), "binary"),
        (message(8, r#""‰PNG\r\n\u001a\n""#), "binary"),
        ("h/a {".into(), "-F %j"),
        ("h/a [".into(), "-F %j"),
        ("  t: 4".into(), "-F %j"),
        ("\"t\": 4,".into(), "-F %j"),
        ("<html lang=en>".into(), "-F %j"),
    ] {
        let message = crate::cli::describe(&TOPICS.parse_line(line.as_bytes()).unwrap_err());
        assert!(message.contains(says), "{line}: {message}");
    }
    assert!(TOPICS.parse_line(b"h/a 21\xB0C").is_ok());
}

#[test]
fn no_line_of_a_picture_becomes_a_value() {
    let picture = include_bytes!("../../../docs/pictures/dashboard.png");
    let mut lines = 0;
    TOPICS.splitter().feed(picture, &mut |line| {
        lines += 1;
        assert!(!matches!(TOPICS.parse_line(line), Ok(Some(_))), "{line:?}");
    });
    assert!(lines > 100);
}

#[test]
fn html_and_xml_are_refused() {
    let lines = InputOptions { format: Format::Lines, ..INTO };
    for page in [
        "<html lang=\"en\"><body>Bad gateway</body></html>",
        "<!DOCTYPE html>\n<p>Error: 502",
        "<?xml version=\"1.0\"?>",
        "<!-- a=b -->",
        "a=1\n  <b>Warning</b>: no data",
        "<error code=\"3\"/>",
    ] {
        for options in [PLAIN, INTO, lines] {
            let problem = parse_all(options, page).unwrap_err();
            assert!(format!("{problem:#}").contains("HTML"), "{page}");
        }
    }
    assert!(parse_all(lines, "<ann> hello\n<3 you\na <b>c</b>").is_ok());
    assert_eq!(follow(PLAIN, "a=<b>c</b>"), "a=<b>c</b>");
}

fn any_json() -> impl Strategy<Value = Value> {
    let leaf = prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::from),
        any::<f64>().prop_map(Value::from),
        "\\PC{0,8}".prop_map(Value::from),
    ];
    // The number keeps two keys from getting the same name.
    let key = |(index, (key, value))| (format!("{key}{index}x"), value);
    leaf.prop_recursive(4, 24, 4, move |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..4).prop_map(Value::from),
            prop::collection::vec(("[a-zé_ :%@\"]{0,4}", inner), 0..4)
                .prop_map(move |members| members.into_iter().enumerate().map(key).collect()),
        ]
    })
}

fn leaves(value: &Value) -> Vec<String> {
    match value {
        Value::Object(members) => members.values().flat_map(leaves).collect(),
        Value::Array(items) => items.iter().flat_map(leaves).collect(),
        Value::Null => Vec::new(),
        Value::String(text) => vec![text.clone()],
        _ => vec![value.to_string()],
    }
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn a_document_gives_one_value_for_each_leaf_however_it_is_printed(value in any_json()) {
        let list = json!([value]);
        let update = PLAIN.parse_line(list.to_string().as_bytes()).unwrap().unwrap();
        let mut texts = Vec::from_iter(update.texts.values().cloned());
        let mut wanted = leaves(&list);
        texts.sort();
        wanted.sort();
        prop_assert_eq!(texts, wanted);
        prop_assert_eq!(parse_all(PLAIN, &format!("{list:#}\n")).unwrap(), [update]);
    }

    #[test]
    fn a_replacement_leaves_nothing_of_the_earlier_document(old in any_json(), new in any_json()) {
        for (options, [old, new]) in [
            (PLAIN, [&old, &new].map(|value| json!([value]).to_string())),
            (INTO, [&old, &new].map(|value| json!({"a": value}).to_string())),
            (TOPICS, [&old, &new].map(|value| format!("a/b {}", json!({"a": value})))),
        ] {
            prop_assert_eq!(follow(options, &format!("{old}\n{new}")), follow(options, &new));
        }
    }

    #[test]
    fn a_quoted_value_reads_back(text in r#"[ a#=:'"\\$é]{0,8}"#, start in select(&["a=", "export a = ", "a: "][..])) {
        let quoted = text.replace('\\', r"\\").replace('"', "\\\"");
        prop_assert_eq!(follow(PLAIN, &format!("{start}\"{quoted}\" # note")), format!("a={text}"));
    }

    #[test]
    fn any_text_gives_updates_or_bad_input(
        text in r#"([{}\[\]",:='# /\n\\\x1b]|"[a-z]{0,2}":|null|export |1e999|-?[0-9]{1,3}|\PC){0,16}"#,
        options in select(&[PLAIN, INTO, TOPICS, BY_ID, InputOptions { format: Format::Lines, ..INTO }][..]),
    ) {
        for problem in [options.parse_line(text.as_bytes()).err(), parse_all(options, &text).err()].into_iter().flatten() {
            prop_assert_eq!(crate::error::status(&problem), 2);
        }
    }
}
