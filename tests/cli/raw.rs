use crate::harness::*;

#[test]
fn the_bytes_are_exact_and_last() {
    let output = Lcd::new().output("-v raw cmd 0xC2 data 48H wait 1ms cmd 0b00000011", b"");
    let sent = String::from_utf8(output.stderr).unwrap();
    let last =
        "cmd  0xC2  set DDRAM address 0x42\ndata 0x48  write data 'H'\ncmd  0x03  return home\n";
    assert!(sent.ends_with(last), "{sent}");
}

#[test]
fn raw_goes_on_in_cgram_while_text_goes_on_in_ddram() {
    let lcd = Lcd::new();
    lcd.run("print a ; raw cmd 0x48 data 0x01 ; print --row 1 field");
    lcd.pipe([2, 10, 13], "raw data -");
    lcd.run(r"print -e b\1").shows("ab①|field");
    assert_eq!(lcd.bytes("read cgram")[8..16], [1, 2, 10, 13, 0, 0, 0, 0]);
}

#[test]
fn raw_takes_a_slot_from_an_automatic_glyph_without_changing_the_text() {
    Lcd::new().run("print é ; raw cmd 0x78 data 0x1F ; print à").shows("éà|");
}

#[test]
fn a_function_set_lasts_until_the_next_command() {
    let lcd = Lcd::new();
    lcd.run(r"print -e one\ntwo ; raw cmd 0x20").shows("one|");
    lcd.run("print !").shows("one|two!");
    lcd.refuses("raw cmd 0x38", "--force");
    lcd.run("raw --force cmd 0x38 ; print !").shows("one|two!!");
}

#[test]
fn a_40x4_gets_the_bytes_in_one_half_or_both() {
    let lcd = Lcd::sized("40x4");
    lcd.run("raw data 0x41 ; raw --controller 2 cmd 0xC0 data 0x42 ; print C").shows("A||A|BC");
    lcd.run("raw cmd 0x01 ; print top").shows("top|||");
    Lcd::new().refuses("raw --controller 2 cmd 0x01", "no controller 2");
}

#[test]
fn a_bad_item_stops_the_good_ones_before_it() {
    let lcd = Lcd::new();
    lcd.run("print kept");
    lcd.refuses("raw cmd 0x01 data 48", "0x48");
}
