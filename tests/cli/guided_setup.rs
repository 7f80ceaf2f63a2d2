//! `setup` on a terminal. The simulator has one chip, at the address 0x27.

use std::fs;
use std::os::unix::process::ExitStatusExt;

use crate::harness::*;
use crate::keyboard::{interrupted_on_terminal, on_terminal};

/// Each answer ends with a comma. Returns the exit status, the output and the config file.
fn answer(lcd: &Lcd, options: &str, answers: &str) -> (Option<i32>, String, Option<String>) {
    let mut command = lcd.command(&format!("-c new.toml setup {options}"));
    let (status, output) = on_terminal(&mut command, &answers.replace(',', "\n"));
    (status, output, fs::read_to_string(lcd.path("new.toml")).ok())
}

#[track_caller]
fn assert_writes(answers: &str, lines: &[&str]) -> String {
    let (status, output, config) = answer(&Lcd::new(), "", answers);
    assert_eq!(status, Some(0), "{output}");
    let config = config.unwrap();
    assert!(
        lines.iter().all(|line| config.lines().any(|written| written == *line)),
        "{lines:?} in {config}"
    );
    output
}

#[test]
fn enter_is_enough_for_the_usual_display() {
    let output = assert_writes(",,,,,", &["board = \"pcf8574\"", "size = \"16x2\""]);
    assert_eq!(
        Seen(output.clone()).frames(),
        ["0ABDH¥→µ8901234]|1ABDH¥→µ8901234]", "|", "Display is ready|"]
    );
    assert!(output.ends_with("systemctl enable --now lcdctl-dashboard\n"), "{output}");
}

#[test]
fn the_end_of_the_input_leaves_no_file_and_sends_nothing_before_the_chip_is_confirmed() {
    for count in 0..5 {
        let (status, output, config) = answer(&Lcd::new(), "-v", &",".repeat(count));
        assert_eq!((status, config), (Some(2), None), "{output}");
        assert_eq!(output.contains("resync"), count >= 3, "{output}");
    }
    let (status, output, config) = answer(&Lcd::new(), "-v", "4,no,,");
    assert!(status == Some(1) && config.is_none() && !output.contains("resync"), "{output}");
}

#[test]
fn an_unreadable_screen_leads_to_the_contrast_the_other_boards_and_the_size() {
    let lines = ["board = \"mcp23008\"", "size = \"20x4\"", "rom = \"A02\""];
    let output = assert_writes(",,,n,n,n,y,n,y,y,n,20,2004,y,2,", &lines);
    let places = ["contrast", "mjkdz", "mcp23008", "size is wrong", "not a size"];
    assert!(places.map(|text| output.find(text).unwrap()).is_sorted(), "{output}");
    assert_writes(",,16x1,n,n,y,,y,,", &["split = false"]);
    assert_writes(",,40x4,,n,n,y,,y,,", &["profile = \"slow\""]);

    let (status, output, config) = answer(&Lcd::new(), "", ",,,n,n,n,y,y,n,y,n,y,n,y,n,,,");
    assert_eq!((status, config), (Some(1), None), "{output}");
}

#[test]
fn the_message_at_the_end_is_not_stored() {
    let lcd = Lcd::new();
    answer(&lcd, "", ",,,,,");
    lcd.run("-c new.toml print Hello").shows("Hello|");
}

#[test]
fn no_other_board_is_tried_without_a_visible_contrast_and_a_yes() {
    for (answers, says) in
        [(",,,n,n,n,,", "at any contrast"), (",,,n,n,n,y,,,,,,,", "was not right")]
    {
        let (status, output, config) = answer(&Lcd::new(), "", answers);
        assert!(status == Some(1) && config.is_none() && output.contains(says), "{output}");
        assert!(!output.contains("ABDH now"), "{output}");
    }
}

#[test]
fn ctrl_c_removes_the_test_screen() {
    let lcd = Lcd::new();
    answer(&lcd, "", ",,,,,");
    lcd.run("-c new.toml print mine");
    for (answers, question) in [
        (",,,", "Does your display show"),
        (",,,n,n,n,y,y,", "ABDH now"),
        (",,,n,n,y,20x4,", "3ABDH"),
    ] {
        let mut command = lcd.command("-c new.toml setup --force");
        let (status, output) =
            interrupted_on_terminal(&mut command, &answers.replace(',', "\n"), question);
        assert_eq!(status.signal(), Some(2));
        Seen(output).shows("mine|");
    }
}

#[test]
fn the_smallest_display_says_that_it_is_ready() {
    let (_, output, _) = answer(&Lcd::new(), "", ",,8x1,,,");
    assert_eq!(Seen(output).frames().last().unwrap(), "Ready");
}

#[test]
fn enter_chooses_neither_pins_nor_a_supply() {
    for answers in ["16,,,,,,,", "4,no,3,,,,,,"] {
        let (status, output, config) = answer(&Lcd::new(), "-v", answers);
        assert!(status == Some(2) && config.is_none() && !output.contains("resync"), "{output}");
    }
    assert_writes("4,no,3,2,,n,20,y,,", &["supply = \"5V\"", "contrast = 20", "rom = \"0D\""]);
    let output = assert_writes("16,,1,,", &["rs = 22"]);
    assert!(output.contains("RS     pin 15") && !output.contains('┌'), "{output}");
    let output = assert_writes("16,,5,99,25,pin22,24,pin2,23,foo,17,27,pin15,yes,,,", &["d7 = 22"]);
    for says in ["not a GPIO on", "RS already uses", "5 V power", "Type a number"] {
        assert!(output.contains(says), "{says} in {output}");
    }
}

#[test]
fn a_second_setup_asks_first_and_keeps_the_stored_screen() {
    let lcd = Lcd::new();
    let first = answer(&lcd, "", ",,20x4,,2,").2;
    lcd.run("-c new.toml print mine");
    let (status, _, config) = answer(&lcd, "", ",");
    assert_eq!((status, &config), (Some(0), &first));
    let (status, output, config) = answer(&lcd, "", "yes,,,,,,");
    assert_eq!((status, &config), (Some(0), &first));
    Seen(output).shows("mine|||");

    // Ctrl-D after a test screen of another size loses nothing.
    answer(&lcd, "--force", ",,16x2,");
    lcd.run("-c new.toml print !").shows("mine!|||");

    let mut animate = lcd.start("-c new.toml animate");
    animate.comes_to_show("mine!|||");
    let (status, output, _) = answer(&lcd, "--force", ",,,,,");
    assert!(status == Some(1) && output.contains("systemctl stop"), "{output}");
    let (status, output) = on_terminal(&mut lcd.command("-c other.toml setup"), "\n\n20x4\n");
    assert!(status == Some(1) && output.contains("systemctl stop"), "{output}");
}
