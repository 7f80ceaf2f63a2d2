//! Several users, jobs and config files share one display.

use std::fs;
use std::thread::sleep;
use std::time::Duration;

use rustix::process::Signal;

use crate::harness::*;
use crate::keyboard::{Keyboard, SELECT};

/// Both config files name this wiring, so they describe the same display.
fn config(pages: &[(&str, &str)]) -> String {
    let table =
        |(name, row): &(&str, &str)| format!("[[page]]\nname = '{name}'\nrows = ['{row}']\n");
    format!("[display]\nsize = '16x2'\n{PINS}{}", String::from_iter(pages.iter().map(table)))
}

fn stop(mut process: Running) -> String {
    process.signal(Signal::TERM);
    process.succeeds();
    process.errors()
}

#[test]
fn without_a_running_command_a_repeated_alert_covers_only_permanent_alerts() {
    let lcd = Lcd::new();
    lcd.run("alert CPU hot 81C ; alert --id raid RAID ; alert CPU hot 102C").shows("CPU hot 102C|");
    lcd.run("alert --expire 1h Doorbell ; alert --id raid RAID ; alert CPU hot 9C")
        .shows("Doorbell|");
    assert_eq!(lcd.run("alert --list").0, "-\tDoorbell\n-\tCPU hot 9C\nraid\tRAID\n");
    lcd.run("alert --id raid RAID is lost").shows("RAID is lost|");
}

#[test]
fn a_repeated_alert_does_not_swallow_a_menus_key() {
    let lcd = Lcd::new();
    lcd.run("alert --id cpu CPU hot 81C");
    let (mut keyboard, mut menu) = Keyboard::start(&mut lcd.command("menu one two"));
    lcd.run("alert --id cpu CPU hot 82C").shows(">one| two");
    keyboard.press(SELECT);
    assert_eq!(menu.output(), (Some(0), "one\n".into()));
    lcd.run("show").shows("CPU hot 82C|");
}

#[test]
fn a_menu_answers_while_another_command_holds_the_display() {
    let lcd = Lcd::new();
    let (mut keyboard, mut menu) = Keyboard::start(&mut lcd.command("--timeout 1h menu one two"));
    let lock = lcd.hold_lock();
    keyboard.press(SELECT);
    assert_eq!(menu.output(), (Some(0), "one\n".into()));
    drop(lock);
    lcd.run("home").shows("|");
}

#[test]
fn a_signal_ends_scroll_while_another_command_holds_the_display() {
    let lcd = Lcd::new();
    let mut scroll = lcd.start("scroll --row 0 --pause 1h 'A headline too long for one row'");
    scroll.comes_to_show("A headline too l|");
    let _lock = lcd.hold_lock();
    assert_eq!(stop(scroll), "");
}

#[test]
fn a_config_file_leaves_the_pages_of_another_file_alone() {
    let lcd = Lcd::with(&config(&[("net", "service"), ("disk", "same")]));
    lcd.write("own.toml", config(&[("net", "user"), ("disk", "same"), ("own", "own")]));
    let mut service = lcd.start("animate");
    service.comes_to_show("service|");
    let message = lcd.warns("-c own.toml animate --for 10ms");
    assert!(message.contains("page \"net\"") && !message.contains("disk"), "{message}");
    lcd.write("own.toml", config(&[]));
    lcd.run("-c own.toml animate --for 10ms ; show --page net").shows("service|");
    assert_eq!(lcd.run("page list").0, "main\nnet\ndisk\n");

    // When the service has ended, another file may take the name.
    lcd.write("own.toml", config(&[("net", "user"), ("own", "own")]));
    let mut own = lcd.start("-c own.toml animate");
    wait_until(|| lcd.run("page list").0.contains("own"));
    assert_eq!(stop(service), "");
    own.comes_to_show("user|");
}

#[test]
fn only_a_page_whose_table_has_changed_is_rebuilt() {
    let lcd = Lcd::with(&config(&[("a", "one"), ("b", "two"), ("c", "three")]));
    let mut animate = lcd.start("animate");
    animate.comes_to_show("one|");
    lcd.run("print --page a --row 1 mine ; print --page b --row 1 too ; page set a --order 9");
    lcd.configure(&config(&[("new", "new"), ("a", "one"), ("b", "changed"), ("c", "changed")]));
    wait_until(|| lcd.run("page list").0 == "main\nnew\nb\nc\na\n");
    lcd.run("show --page b").shows("changed|");
    let message = stop(animate);
    assert!(
        message.contains("page \"b\" was replaced") && message.lines().count() == 1,
        "{message}"
    );
    lcd.run("animate --for 10ms ; show --page a").shows("one|mine");
    lcd.run("clear --page b ; animate --for 10ms ; show --page b").shows("changed|");

    lcd.configure(&config(&[]));
    let message = lcd.warns("animate --for 10ms");
    assert!(
        message.contains("page \"a\" was removed") && message.lines().count() == 1,
        "{message}"
    );
}

#[test]
fn the_dashboards_pages_end_with_the_last_dashboard() {
    let lcd = Lcd::new();
    lcd.run("set host=pi ip=192.0.2.7");
    let mut dashboards = [(); 2].map(|()| {
        let mut dashboard = lcd.start("dashboard");
        dashboard.comes_to_show("pi|192.0.2.7");
        dashboard
    });
    lcd.run("home --page dashboard-clock");
    for (dashboard, has_pages) in dashboards.iter_mut().zip([true, false]) {
        dashboard.signal(Signal::KILL);
        dashboard.child.wait().unwrap();
        assert_eq!(lcd.run("home ; page list").0.contains("dashboard-clock"), has_pages);
    }
}

#[test]
fn a_killed_command_leaves_nothing_of_its_own_in_the_state() {
    let lcd = Lcd::with("[i2c]\nboard = 'adafruit-plate'\n[display]\nsize = '16x2'");
    let mut scroll = lcd.start("scroll --row 0 --pause 1h 'A headline too long for one row'");
    scroll.comes_to_show("A headline too l|");
    let mut alert = lcd.start("alert --for 1h Backup");
    alert.comes_to_show("Backup|");
    let backlight = lcd.start("backlight red --for 1h");
    wait_until(|| lcd.run("show").0.contains("backlight red"));
    drop((scroll, alert, backlight));
    let seen = lcd.run("home");
    seen.shows("A headline too l|");
    assert!(!seen.0.contains("backlight"), "{}", seen.0);
    lcd.run("layout {@time}");
    assert!(lcd.run("doctor").0.contains("nothing keeps the clock"));
}

#[test]
fn a_mistake_in_a_page_stops_only_the_commands_that_show_pages() {
    for table in ["[[page]]\nname = 'a'\nrows = ['{a']", "[[page]]\nrow = 1", "[page]\nname = 'a'"]
    {
        let lcd = Lcd::with(&(config(&[]) + table));
        lcd.run("set a=1 ; unit-failed a.service ; alert --for 1ms Bell ; alert Fire")
            .shows("Fire|");
        lcd.refuses("dashboard", "config.toml");
        failed(&lcd.output("doctor", b""), 1, "fault");
    }
}

#[test]
fn a_running_command_keeps_its_pages_after_a_mistake_but_follows_the_size() {
    let lcd = Lcd::with(&config(&[("a", "good")]));
    let mut animate = lcd.start("animate");
    animate.comes_to_show("good|");
    lcd.configure(&config(&[("a", "{bad")]).replace("16x2", "20x4"));
    animate.comes_to_show("good|||");
    assert_eq!(stop(animate).matches("keeping the old pages").count(), 1);
}

#[test]
fn a_running_command_survives_a_font_that_its_old_pages_do_not_suit() {
    let config = |font, row| {
        let display = format!("[display]\nsize = '16x1'\nsplit = false\nfont = '{font}'\n");
        format!("{display}[[page]]\nname = 'a'\nescapes = true\nrows = ['{row}']")
    };
    let lcd = Lcd::with(&config("5x8", r"a\7"));
    let mut animate = lcd.start("animate");
    animate.comes_to_show("a⑦");
    lcd.configure(&config("5x10", "{bad"));
    animate.comes_to_show("");
    wait_until(|| !lcd.run("show").0.contains("the state is for"));
    lcd.configure(&config("5x10", "good"));
    animate.comes_to_show("good");
}

#[test]
fn a_stored_template_that_cannot_be_parsed_affects_only_its_row() {
    let lcd = Lcd::new();
    lcd.run("layout {x|bar} x={x}");
    let state = fs::read_to_string(lcd.state_file()).unwrap();
    fs::write(lcd.state_file(), state.replace("{x|bar}", "{x|new}")).unwrap();
    lcd.run("set x=1").shows("--|x=1");
    assert!(fs::read_to_string(lcd.state_file()).unwrap().contains("{x|new}"));
}

#[test]
fn a_running_command_leaves_the_state_of_a_later_version_alone() {
    for line in ["animate", "alert --for 1h Text", "set --follow", "menu one"] {
        let lcd = Lcd::new();
        lcd.run("home");
        let before = fs::read(lcd.state_file()).unwrap();
        let mut process = lcd.start(line);
        wait_until(|| fs::read(lcd.state_file()).unwrap() != before);
        let later = r#"{"version": 999}"#;
        let lock = lcd.hold_lock();
        lcd.write(lcd.state_file().to_str().unwrap(), later);
        drop(lock);
        assert_eq!(process.output().0, Some(1));
        assert_eq!(process.errors().matches("lcdctl has been upgraded").count(), 1, "{line}");
        assert_eq!(fs::read_to_string(lcd.state_file()).unwrap(), later);
    }
}

#[test]
fn a_failed_unit_leaves_a_layout_on_main_alone() {
    let lcd = Lcd::new();
    lcd.run("layout a={a} b ; unit-failed x.service ; alert --clear ; set a=1").shows("a=1|b");
}

#[test]
fn an_ignored_page_option_does_not_cancel_an_expiry() {
    let lcd = Lcd::new();
    lcd.run("backlight --page a --expire 1ms red ; --page a --expire 1ms alert Doorbell");
    sleep(Duration::from_millis(5));
    let seen = lcd.run("alert --page a --expire 1h --for 1ms --id b Both ; home");
    seen.shows("|");
    assert!(!seen.0.contains("backlight"), "{}", seen.0);
}
