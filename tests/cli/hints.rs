//! The hints for a beginner's mistakes.

use crate::harness::*;

#[test]
fn a_hint_names_what_the_user_meant() {
    let lcd = Lcd::new();
    for (line, says) in [
        ("layout Time {time} CPU {cpu}", "single quotes"),
        ("layout {temp:", "single quotes"),
        ("Hello", "hint: to show a text, use `lcdctl print TEXT`"),
        ("pirnt Hello", "did you mean `lcdctl print`"),
        ("dash", "did you mean `lcdctl dashboard`"),
        ("page nxt", "'next'"),
        ("--size 1602 print a", "did you mean 16x2?"),
        ("--size LCD2004A print a", "did you mean 20x4?"),
        ("setup --board PCF8574T", "did you mean 'pcf8574'?"),
        ("backlight 40", "40%"),
        ("print --row 0 --strict 'A text that is too long'", "--wrap"),
    ] {
        lcd.refuses(line, says);
    }
    Lcd::with("[[pages]]\nname = 'a'").refuses("show", "did you mean [[page]]?");
    Lcd::with("[i2c]\nboard = 'PCF8574AT'").refuses("show", "did you mean pcf8574?");
}
