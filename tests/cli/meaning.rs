//! Records, lines and messages keep their values apart, and `get` reads one value back.

use rustix::process::Signal;

use crate::harness::*;
use crate::values::{numbered, stored};

#[test]
fn by_keeps_records_apart() {
    let lcd = Lcd::new();
    lcd.run("layout '{d.web.error} {d.db.error}' '{d.db.name}'");
    let records = "{\"name\": \"web\", \"error\": \"oom\"}\n{\n\"name\": \"db\"\n}\n";
    lcd.pipe(records, "set --into d --by name").shows("oom --|db");
    lcd.refuses_input("{\"message\": \"rate limit\"}", "set --into d --by name", "no record has");
    lcd.refuses_input("name=web\n", "set --into d --by name", "JSON");
    lcd.pipe("{\"name\": \"web\"}\n", "set --into d --by name --follow").shows("-- --|db");
    lcd.pipe("[{\"name\": \"web\"}]", "set --into d --by name").shows("-- --|--");
    lcd.pipe("[]", "set --into d --by name");
    assert_eq!(stored(&lcd), "");
    lcd.refuses("set --by name", "--into");
}

#[test]
fn lines_become_the_items_of_a_list() {
    let lcd = Lcd::new();
    lcd.pipe("{\"a\": 1}\r\n\r\n  # b=\"c\" \n[1]\n{broken\n", "set --into d --lines");
    assert_eq!(stored(&lcd), "d.0.a=1|d.1=  # b=\"c\" |d.2=[1]|d.3={broken");
    lcd.run("set d.title=x");
    lcd.pipe("one", "set --into d --lines --merge");
    assert_eq!(stored(&lcd), "d.0=one|d.title=x");
    lcd.refuses_input("<html>\n<body>502</body>\n", "set --into d --lines", "HTML");
    lcd.refuses_input("{\n  \"a\": 1\n}\n", "set --into d --lines", "jq -c");
    lcd.refuses_input("a\0b\0", "set --into d --lines", "binary");
    lcd.refuses_input("a\n".repeat(400_000), "set --into d --lines", "4,096");
    lcd.refuses("set --into d --lines --follow", "--follow");
    lcd.pipe("", "set --into d --lines");
    assert_eq!(stored(&lcd), "");
}

#[test]
fn a_scalar_replaces_the_values_under_its_name() {
    let lcd = Lcd::new();
    lcd.run("set d.old=1");
    lcd.pipe("23187\n", "set --into d");
    assert_eq!(stored(&lcd), "d=23187");
}

#[test]
fn a_payload_with_several_lines_needs_the_json_form() {
    let lcd = Lcd::new();
    lcd.run("layout {h.shed.t}");
    let message = r#"{"topic":"h/shed","payloadlen":13,"payload":"{\n  \"t\": 4\n}\n"}"#;
    lcd.pipe(message, "set --topics").shows("4|");
    let verbose = "h/shed {\n  \"t\": 5,\n  \"u\": 6\n}\n";
    lcd.refuses_input(verbose, "set --topics", "-F %j");
    lcd.refuses_input("h/a 1\n b 2\n", "set --topics", "line 2");
    failed(&lcd.output("set --topics --follow", verbose.as_bytes()), 2, "4 invalid lines");
    assert_eq!(stored(&lcd), "h.shed.t=4");
}

#[test]
fn only_a_layout_sees_a_line_that_has_not_ended() {
    let lcd = Lcd::new();
    lcd.run("layout {t} ; layout --page low 'Low {t}' ; page set low --when 't < 50'");
    let mut follower = lcd.start("set --follow t");
    follower.feed("93.5\r9");
    follower.comes_to_show("9|");
    lcd.run("set other=1").shows("9|");
    assert_eq!(lcd.run("get t").0, "93.5\n");
    follower.feed("4\r12\r");
    follower.comes_to_show("Low 12|");
}

#[test]
fn a_line_that_has_not_ended_goes_with_its_command_or_its_time() {
    for signal in [Signal::TERM, Signal::KILL] {
        let lcd = Lcd::new();
        lcd.run("layout {t}");
        let mut follower = lcd.start("set --follow t");
        follower.feed("93.5\r9");
        follower.comes_to_show("9|");
        follower.signal(signal);
        follower.output();
        lcd.run("home").shows("93.5|");
    }
    let lcd = Lcd::new();
    lcd.run("layout {t}");
    let mut follower = lcd.start("set --follow --expire 1s t");
    follower.feed("\r9");
    follower.comes_to_show("9|");
    follower.comes_to_show("--|");
    let mut follower = lcd.start("set --follow t");
    follower.feed("\r9");
    follower.comes_to_show("9|");
    lcd.run("set --unset t").shows("--|");
}

#[test]
fn a_stream_that_fills_the_store_blocks_no_other_command() {
    let lcd = Lcd::new();
    let topics = String::from_iter((0..4100).map(|n| format!("junk/t{n} 1\n")));
    failed(&lcd.output("set --follow --topics", topics.as_bytes()), 2, "4 invalid lines");
    lcd.pipe(numbered("a", 255), "set");
    lcd.run("layout '{target} {junk.t0}' ; set target=21.5").shows("21.5 1|");
    lcd.refuses("set one=more", "4,352");
    lcd.pipe("junk/t0 2\n", "set --follow --topics").shows("21.5 2|");
}

#[test]
fn get_prints_one_value() {
    let lcd = Lcd::new();
    lcd.run("set target=21.5 empty= host=mine");
    let host = std::fs::read_to_string("/proc/sys/kernel/hostname").unwrap();
    for (name, printed) in
        [("target", "21.5\n"), ("empty", "\n"), ("host", "mine\n"), ("@host", &host)]
    {
        assert_eq!(lcd.run(&format!("-v get {name}")).0, printed);
    }
    for name in ["nothing", "@ip(none0)"] {
        let output = lcd.output(&format!("get {name}"), b"");
        assert_eq!((output.status.code(), output.stdout, output.stderr), (Some(3), vec![], vec![]));
    }
    lcd.refuses("get @tmep", "@temp");
    lcd.refuses("get a=1", "not the name");
    lcd.refuses("set --list target", "lcdctl get NAME");
}

#[test]
fn a_hint_does_not_offer_the_argument_that_was_refused() {
    let message = failed(&Lcd::new().output("set --topics a=1", b""), 2, "--topics");
    assert!(!message.split_once("hint:").unwrap().1.contains("NAME=VALUE"), "{message}");
}

#[test]
fn doctor_names_a_number_with_an_ambiguous_comma() {
    let alert = "[[alert]]\nid = 'a'\nwhen = 'count > 9'\ntext = 'x'";
    let lcd = Lcd::with(&format!("[display]\nsize = '16x2'\n{PINS}{alert}"));
    let report = lcd.run("set count=18,108 sum=1,500 other=2,500 ; layout {sum:.0} ; doctor").0;
    let counts = ["\"count\" has no number", "\"sum\" has no number", "other"];
    assert_eq!(counts.map(|says| report.matches(says).count()), [1, 1, 0], "{report}");
}
