//! What the `[[key]]` and `[[menu]]` tables show, and which commands they run.

use std::fs;
use std::io::{BufRead, BufReader};
use std::os::unix::fs::PermissionsExt;

use rustix::process::Signal;

use crate::harness::*;
use crate::keyboard::{BACK, DOWN, Keyboard, LONG, RIGHT, SELECT, UP};
use crate::sources::{is_running, lines, page, source, stop};

/// Writes the command's value to the file `log`.
const LOG: &str = r#"'echo "$LCDCTL_VALUE" >>log'"#;
/// Does the same, and then waits until the file `go` exists.
const SLOW_LOG: &str = r#"'echo "$LCDCTL_VALUE" >>log; until [ -e go ]; do sleep 0.02; done'"#;

/// A running `animate` with a page that shows "home", and its keys.
struct Panel {
    animate: Running,
    keyboard: Keyboard,
    lcd: Lcd,
}

fn key(press: &str, keys: &str) -> String {
    format!("[[key]]\npress = '{press}'\n{keys}\n")
}

/// Returns a menu that `select` opens.
fn main_menu(items: &[&str]) -> String {
    key("select", "menu = 'main'") + &menu("main", items)
}

fn menu(name: &str, items: &[&str]) -> String {
    let items = Vec::from_iter(items.iter().map(|item| format!("{{ {item} }}"))).join(",\n");
    format!("[[menu]]\nname = '{name}'\nitems = [\n{items}]\n")
}

fn config(tables: &str) -> String {
    format!("[motion]\npage = 'never'\n{}{tables}", page("home / {v|default}"))
}

impl Panel {
    fn new(tables: &str) -> Self {
        let lcd = Lcd::with(&config(tables));
        let (keyboard, animate) = Keyboard::start(&mut lcd.command("animate"));
        lcd.comes_to_match(|rows| rows.starts_with("home|"));
        Self { animate, keyboard, lcd }
    }

    /// Presses the keys of each step, and waits for its screen.
    #[track_caller]
    fn go(&mut self, steps: &[(&str, &str)]) {
        for (keys, rows) in steps {
            self.keyboard.press(keys);
            self.lcd.comes_to_show(rows);
        }
    }

    #[track_caller]
    fn comes_to_log(&self, expected: &[&str]) {
        wait_until(|| lines(&self.lcd, "log").len() >= expected.len());
        assert_eq!(lines(&self.lcd, "log"), expected);
    }
}

#[test]
fn the_first_table_that_matches_gets_a_key_and_other_keys_turn_the_pages() {
    let logs = |press, value, more| key(press, &format!("run = {LOG}\nvalue = '{value}'\n{more}"));
    let mut panel = Panel::new(
        &[
            "[[page]]\nname = 'two'\nrows = ['two']\n",
            &logs("up", "on two", "page = 'two'"),
            &logs("up", "playing", "when = 'v = play'"),
            &logs("up", "other", ""),
            &logs("up-long", "long", ""),
        ]
        .concat(),
    );
    panel.go(&[(UP, "home|")]);
    panel.comes_to_log(&["other"]);
    panel.lcd.run("set v=play");
    panel.go(&[(UP, "home|play"), (DOWN, "two|"), (UP, "two|"), (LONG, "two|"), (UP, "two|")]);
    panel.comes_to_log(&["other", "playing", "on two", "long"]);
}

#[test]
fn the_key_of_a_page_works_under_a_pop_up_but_not_under_an_alert() {
    let mut panel = Panel::new(
        &("[[page]]\nname = 'pop'\non_change = 'n'\nduration = '1h'\nrows = ['pop']\n".to_owned()
            + &key("up", &format!("page = 'p'\nvalue = 'page'\nrun = {LOG}"))
            + &key("up", &format!("value = 'other'\nrun = {LOG}"))),
    );
    panel.lcd.run("set n=1 ; set n=2");
    panel.go(&[(UP, "pop|")]);
    panel.comes_to_log(&["page"]);
    panel.lcd.run("alert Bell");
    panel.go(&[(UP, "Bell|")]);
    panel.comes_to_log(&["page", "other"]);
}

#[test]
fn an_alert_takes_select_first_and_so_does_another_command() {
    let mut panel = Panel::new(&main_menu(&["text = 'Item', run = 'true'"]));
    panel.lcd.run("alert Bell");
    panel.go(&[(SELECT, "home|"), (SELECT, ">Item|")]);
    panel.lcd.run("alert Again");
    panel.go(&[(SELECT, ">Item|"), (BACK, "home|")]);
    assert_eq!(panel.lcd.run("alert --list").0, "");
}

#[test]
fn twenty_clicks_wait_for_a_slow_command_but_an_impatient_select_does_not() {
    let mut panel = Panel::new(
        &(key("up", &format!("value = 'up'\nrun = {SLOW_LOG}"))
            + &key("select", "run = 'echo >>selects; until [ -e go ]; do sleep 0.02; done'")
            + &key("right", "run = 'lcdctl set v=busy'")),
    );
    panel.go(&[(&(SELECT.repeat(3) + &UP.repeat(30) + RIGHT), "home|busy")]);
    panel.comes_to_log(&["up"]);
    panel.lcd.write("go", "");
    panel.comes_to_log(&["up"; 21]);
    assert_eq!(lines(&panel.lcd, "selects").len(), 1);
}

#[test]
fn a_request_waits_only_if_it_asks_for_something_else() {
    let edit =
        |name| format!("text = '{name}', edit = '{name}', choices = ['on'], run = {SLOW_LOG}");
    let mut panel = Panel::new(
        &(main_menu(&[&edit("fan"), &edit("lamp")])
            + &key("up-long", &format!("text = 'is {{v}}'\nrun = {SLOW_LOG}"))),
    );
    for value in ["idle", "busy"] {
        panel.lcd.run(&format!("set v={value}"));
        panel.go(&[(&[LONG, UP, SELECT].concat(), ">fan| lamp"), (BACK, &format!("home|{value}"))]);
    }
    panel.go(&[
        (&[SELECT, SELECT, SELECT, DOWN, SELECT].concat(), "lamp|>on"),
        (SELECT, " fan|>lamp"),
    ]);
    panel.lcd.write("go", "");
    panel.comes_to_log(&["is idle", "on", "on"]);
}

#[test]
fn a_command_does_not_run_without_its_value() {
    let mut panel = Panel::new(&key("up", &format!("value = '{{v}}'\nrun = {LOG}")));
    panel.go(&[(UP, "Key up|failed: no value")]);
    panel.lcd.run("set v=1");
    panel.go(&[(SELECT, "home|1"), (UP, "home|1")]);
    panel.comes_to_log(&["1"]);
}

#[test]
fn refresh_runs_a_source_after_the_command() {
    let mut panel = Panel::new(
        &(source("v", "cat count || echo 0", "every = '1h'")
            + &key("up", "run = 'sleep 0.1; echo $(($(lcdctl get v) + 1)) >count'\nrefresh = 'v'")
            + &key("down", "refresh = 'v'")),
    );
    panel.go(&[("", "home|0"), (UP, "home|1"), (UP, "home|2")]);
    panel.lcd.write("count", "7");
    panel.go(&[(DOWN, "home|7")]);
}

#[test]
fn a_failure_is_an_alert_and_its_message_is_only_in_the_log() {
    let mut panel = Panel::new(
        &(key("up", "text = 'Copy'\nrun = 'echo no disk $K >&2; exit 3'\nenv = { K = 'secret' }")
            + &key("down", "run = 'no-such-program'")),
    );
    panel.go(&[(UP, "Copy|failed, status 3"), (DOWN, "Key down|failed (127)"), ("", "home|")]);
    let errors = stop(panel.animate);
    assert!(errors.contains("action \"Copy\": no disk $K\n"), "{errors}");
    assert!(errors.contains("hint: check that the program is installed"), "{errors}");
}

#[test]
fn menus_nest_and_a_question_starts_on_no() {
    let mut panel = Panel::new(
        &(main_menu(&[
            "text = 'Hidden', run = 'true', when = 'x is set'",
            "text = 'Load {v:>*}', menu = 'main'",
            "text = 'Power', menu = 'power'",
        ]) + &menu("power", &[&format!("text = 'Halt', confirm = true, run = {LOG}")])
            + "title = 'Power {v}'"),
    );
    panel.go(&[(SELECT, ">Load         --| Power")]);
    panel.lcd.run("set v=42");
    panel.go(&[
        (DOWN, " Load         42|>Power"),
        (SELECT, "Power 42|>Halt"),
        (BACK, " Load         42|>Power"),
        (RIGHT, "Power 42|>Halt"),
        (SELECT, "Halt|>No"),
        (SELECT, "Power 42|>Halt"),
        (&[SELECT, DOWN].concat(), "Halt|>Yes"),
    ]);
    assert!(lines(&panel.lcd, "log").is_empty());
    panel.go(&[(SELECT, "home|42")]);
    panel.comes_to_log(&["Halt"]);
}

#[test]
fn all_menus_close_when_one_is_idle() {
    let mut panel = Panel::new(
        &(main_menu(&["text = 'More', menu = 'more'"])
            + "idle = 'never'\n"
            + &menu("more", &["text = 'Item', run = 'true'"])
            + "idle = '1s'"),
    );
    panel.go(&[(SELECT, ">More|")]);
    panel.keyboard.press(SELECT);
    panel.animate.comes_to_show(">Item|");
    panel.animate.comes_to_show("home|");
}

#[test]
fn a_number_starts_on_the_nearest_step_and_stops_at_its_ends() {
    let item =
        format!("text = 'Heat {{v}}', edit = 'v', range = '-0.2..0.35', step = 0.1, run = {LOG}");
    let mut panel = Panel::new(&main_menu(&[&item]));
    panel.lcd.run("set v=0.12");
    panel.go(&[
        (SELECT, ">Heat 0.12|"),
        (SELECT, "Heat 0.1|>0.1"),
        (DOWN, "Heat 0.0|>0.0"),
        (&DOWN.repeat(5), "Heat -0.2|>-0.2"),
        (BACK, ">Heat 0.12|"),
        (&[SELECT, UP, RIGHT, UP, UP].concat(), "Heat 0.3|>0.3"),
        (SELECT, ">Heat 0.3|"),
    ]);
    panel.comes_to_log(&["0.3"]);
}

#[test]
fn a_choice_is_undone_if_its_command_fails() {
    let item = r#"text = 'Mode {v}', edit = 'v', choices = ['off', 'heat', 'cool'], run = 'test "$LCDCTL_VALUE" = heat'"#;
    let mut panel = Panel::new(&main_menu(&[item]));
    panel.go(&[
        (&SELECT.repeat(2), "Mode --|>off"),
        (&[DOWN, SELECT].concat(), ">Mode heat|"),
        (SELECT, "Mode heat|>heat"),
        (&[DOWN, SELECT].concat(), "Mode heat|failed, status 1"),
        (UP, ">Mode heat|"),
    ]);
    assert_eq!(panel.lcd.run("alert --list").0, "");
}

#[test]
fn a_value_reaches_the_command_unchanged_and_is_never_run() {
    let odd = "$(touch ran) 'a'; `b` {c} \\x00 é😀";
    let item = format!("each = 's', text = '{{.name}}', value = '{{.url}}', run = {LOG}");
    let mut panel = Panel::new(&main_menu(&[&item]));
    panel.go(&[(SELECT, ">Back|"), (SELECT, "home|")]);
    let list = serde_json::json!([{"name": "Jazz", "url": "j"}, {"name": "Odd", "url": odd}]);
    panel.lcd.pipe(list.to_string(), "set --into s");
    panel.go(&[(SELECT, ">Jazz| Odd"), (&[DOWN, SELECT].concat(), "home|")]);
    panel.comes_to_log(&[odd]);
    assert!(!panel.lcd.path("ran").exists());
}

#[test]
fn the_cursor_stays_on_its_item_when_the_list_or_the_file_changes() {
    let mut panel = Panel::new(&main_menu(&[&format!("each = 's', text = '{{.}}', run = {LOG}")]));
    panel.lcd.pipe("a\nb\n", "set --into s --lines");
    panel.go(&[(SELECT, ">a| b"), (DOWN, " a|>b")]);
    panel.lcd.pipe("b\nc\n", "set --into s --lines");
    panel.lcd.comes_to_show(">b| c");
    panel.lcd.pipe("x\n", "set --into s --lines");
    panel.lcd.comes_to_show(">b| x");
    let new = main_menu(&["text = 'New', run = 'echo new >>log'"]) + &source("v", "echo 1", "");
    panel.lcd.configure(&config(&new));
    wait_until(|| panel.lcd.output("get v", b"").status.success());
    panel.go(&[(SELECT, "home|1"), (SELECT, ">New|")]);
    panel.comes_to_log(&["b"]);
}

#[test]
fn a_key_keeps_its_last_correct_table() {
    let mut panel = Panel::new(&key("up", "run = 'lcdctl set v=old'"));
    panel.lcd.configure(&config(&key("up", "rnu = 'lcdctl set v=new'")));
    // The command reports the mistake when it has read the file.
    let mut message = String::new();
    BufReader::new(panel.animate.child.stderr.as_mut().unwrap()).read_line(&mut message).unwrap();
    assert!(message.contains("rnu"), "{message}");
    panel.go(&[(UP, "home|old")]);
}

#[test]
fn a_command_and_its_background_process_outlive_lcdctl() {
    let chatty = "until [ -e go ]; do echo x >&2; sleep 0.02; done; echo $0 >>log";
    let mut panel = Panel::new(
        &(key("up", &format!("run = '''sh -c '{chatty}' player & lcdctl set v=up'''"))
            + &key(
                "down",
                &format!("run = '''lcdctl set v=down; echo $PPID >pid; sh -c '{chatty}' backup'''"),
            )),
    );
    panel.go(&[(UP, "home|up"), (DOWN, "home|down")]);
    panel.animate.signal(Signal::TERM);
    panel.animate.succeeds();
    std::thread::sleep(std::time::Duration::from_millis(200));
    panel.lcd.write("go", "");
    wait_until(|| lines(&panel.lcd, "log").len() == 2);
    let supervisor = fs::read_to_string(panel.lcd.path("pid")).unwrap();
    wait_until(|| !is_running(supervisor.trim()));
}

#[test]
fn with_one_button_a_short_press_moves_and_a_long_one_chooses() {
    let lcd = Lcd::new();
    let (mut keyboard, mut menu) = Keyboard::start(&mut lcd.command("menu --one-button a b"));
    for rows in [" a|>b", ">a| b", " a|>b"] {
        keyboard.press(SELECT);
        lcd.comes_to_show(rows);
    }
    keyboard.press(&[LONG, SELECT].concat());
    assert_eq!(menu.output(), (Some(0), "b\n".into()));
}

#[test]
fn each_mistake_is_found_at_the_start_and_by_doctor() {
    let item =
        |keys: &str| main_menu(&["text = 'a', run = 'true'", &format!("text = 'b', {keys}")]);
    for (tables, says) in [
        (
            key("select", "menu = 'mian'") + &menu("main", &["text = 'a', run = 'b'"]),
            "did you mean main?",
        ),
        (key("select", "run = 'a'\nrefresh = 'mpd'"), "there is no [[source]] called \"mpd\""),
        (key("enter", "run = 'a'"), "\"enter\" is not a key"),
        (key("select", ""), "there is no action"),
        (key("select", "run = 'a'\nconfirm = 'sure'"), "write confirm = true"),
        (item("menu = 'main', run = 'a'"), "menu cannot be used with run or edit"),
        (item("when = 'a = 1'"), "item 2: there is no action"),
        (item("edit = 'v', range = '25..15'"), "is backwards"),
        (item("edit = 'v', range = '15-25'"), "is not a range"),
        (item("edit = 'v', range = '1..2', step = 0"), "is not a step"),
        (item("edit = 'v', range = '0..0.5'"), "smaller than one step"),
        (item("edit = 'v', choices = []"), "is not a list"),
        (item("edit = 'v'"), "edit needs a range or choices"),
        (item("run = 'a', range = '1..2'"), "range needs edit"),
        (item("edit = '@time', range = '1..2'"), "@time"),
        (item("comand = 'a'"), "comand"),
        (item("cmd = 'a'"), "as in run = "),
        (item("items = [{ text = 'c' }]"), "a [[menu]] table of their own"),
        (item("each = 'l', edit = '.v', range = '1..2'"), "cannot be edited"),
        (item("run = 'a', when = \"a, env = { K = 'secret' }, value = \""), "includes other keys"),
        (item("run = 'a'").replace("[[menu]]", "[menu]"), "in double brackets"),
        (main_menu(&["run = 'a'"]), "there is no text"),
        (main_menu(&["text = '{v|bar}', run = 'a'"]), "cannot be shown in a menu"),
        (item("run = 'a'").replace("name = 'main'", ""), "the table has no name"),
        (main_menu(&[]), "no list of items"),
    ] {
        let lcd =
            Lcd::with(&format!("[display]\nsize = '16x2'\n{PINS}[buttons]\nselect = 5\n{tables}"));
        let message = failed(&lcd.output("animate --for 1ms", b""), 2, says);
        assert!(message.contains("config.toml: line "), "{message}");
        let doctor = lcd.output("doctor", b"");
        assert!(String::from_utf8_lossy(&doctor.stdout).contains(says), "{says}: {doctor:?}");
        assert!(!doctor.status.success());
        lcd.run("print 'other commands still work'");
    }
}

#[test]
fn doctor_finds_a_key_that_can_never_act() {
    for (buttons, tables, says) in [
        ("select = 5", key("up", "run = 'a'"), "no button sends the key up"),
        ("encoder = [5, 6]", key("up-long", "run = 'a'"), "it cannot be held"),
        ("up = 5", key("up", "run = 'a'\nconfirm = true"), "no button can choose"),
        ("up = 5", key("up", "run = 'a'").repeat(2), "an earlier [[key]] table always gets"),
        ("up = 5", key("up", "run = 'a'\npage = 'x'"), "there is no such page"),
        ("up = 5", key("up", "run = 'a'"), "only while `animate` or `dashboard` is running"),
        ("up = 5", key("up", "text = '{v}'\nrun = 'echo {v}'"), "{v} is not replaced"),
        ("up = 5", "[[button]]\npress = 'up'".into(), "give each action a [[key]] table"),
        ("up = 5", key("up", "run = 'a'\nchoices = [1,\n[[page]]"), "the list above this line"),
        ("up = 5", main_menu(&["text = 'Bob's', run = 'a'"]), "a text that contains a quote"),
        ("up = 5\nactive_low = true", String::new(), "between its GPIO and ground"),
    ] {
        let lcd =
            Lcd::with(&format!("[display]\nsize = '16x2'\n{PINS}[buttons]\n{buttons}\n{tables}"));
        let report = String::from_utf8(lcd.output("doctor", b"").stdout).unwrap();
        assert!(report.contains(says), "{says}: {report}");
    }
}

#[test]
fn a_file_that_others_can_change_can_neither_run_a_command_nor_open_a_menu() {
    for action in ["run = 'true'", "menu = 'main'"] {
        let lcd = Lcd::with(&menu("main", &["text = 'a', run = 'true'"]));
        fs::create_dir(lcd.path("config.d")).unwrap();
        lcd.write("config.d/keys.toml", key("up", action));
        fs::set_permissions(lcd.path("config.d/keys.toml"), fs::Permissions::from_mode(0o666))
            .unwrap();
        failed(&lcd.output("animate --for 1ms", b""), 2, "chmod");
    }
}
