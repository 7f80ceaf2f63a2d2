use crate::harness::*;

#[test]
fn modes_are_remembered_until_init() {
    let lcd = Lcd::new();
    let seen = lcd.run("print abc ; cursor both ; backlight off ; display off ; print d");
    seen.shows("|");
    assert!(
        seen.0.ends_with("display off, backlight off, cursor at row 0 column 4\n"),
        "{}",
        seen.0
    );
    lcd.run("show").shows("abcd|");
    lcd.run("display on").shows("abcd|");
    assert!(lcd.run("init").0.ends_with("┘\n"));
    lcd.run("print x").shows("x|");
}

#[test]
fn rows_and_columns_stay_places_on_the_display_after_a_shift() {
    let lcd = Lcd::new();
    lcd.run("print abcd ; shift right 2 ; print e").shows("  abcde|");
    lcd.run("print --row 1 under ; goto 0 0 ; print >").shows("> abcde|under");
    lcd.run("home").shows("abcde|der");
}

#[test]
fn a_shift_moves_rows_0_and_2_of_a_20x4_as_one_ring() {
    Lcd::sized("20x4")
        .run("print --row 2 abc ; shift left")
        .shows(&format!("{}a||bc|", " ".repeat(19)));
}

#[test]
fn text_goes_on_beside_itself_when_a_shift_makes_room() {
    Lcd::new().run("print 0123456789ABCDEF ; shift left 4 ; print gh").shows("456789ABCDEFgh|");
}

#[test]
fn text_written_outside_the_display_comes_in_with_a_shift() {
    Lcd::new().run("raw cmd 0x94 ; print hidden ; shift left 18").shows("  hidden|");
}

#[test]
fn entry_left_writes_backwards_and_wraps_to_the_right_end() {
    let lcd = Lcd::sized("8x2");
    lcd.run("print abcde ; home ; shift right 4 --cursor ; entry left ; print 123").shows("ab321|");
    lcd.run("print 4567").shows("54321|      76");
}

#[test]
fn entry_shift_keeps_the_cursor_in_place() {
    let lcd = Lcd::sized("8x2");
    lcd.run("goto 0 7 ; entry right --shift ; print 0123456789").shows("3456789|");
    assert_eq!(lcd.cursor(), (0, 7));
}

#[test]
fn the_cursor_of_a_40x4_is_in_one_half() {
    let lcd = Lcd::sized("40x4");
    lcd.run("cursor underline");
    let sent = String::from_utf8(lcd.output("-v goto 3 5", b"").stderr).unwrap();
    assert!(sent.contains("E1 cmd  0x0C") && sent.contains("E2 cmd  0x0E"), "{sent}");
    assert_eq!(lcd.run("read status --controller 2").0, "busy=0 address=0x45\n");
}

#[test]
fn wires_that_are_not_there_are_refused() {
    let lcd = Lcd::with(PINS);
    lcd.refuses("backlight off", "pins.backlight");
    lcd.refuses("read status", "5 V");
}

#[test]
fn a_backlight_keeps_its_level_and_colour_while_it_is_off() {
    let lcd = Lcd::new();
    assert!(lcd.run("backlight RED ; print x").0.ends_with("backlight red\n"));
    assert!(lcd.run("backlight 40% ; backlight 0%").0.ends_with("backlight off\n"));
    assert_eq!(lcd.json()["backlight"], false);
    assert!(lcd.run("backlight on").0.ends_with("backlight #660000\n"));
    lcd.refuses("backlight 50", "100%");
}
