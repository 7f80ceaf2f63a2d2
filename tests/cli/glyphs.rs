use std::fs;

use crate::harness::*;

const HEART_ROWS: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];

fn load_all_but(lcd: &Lcd, spare: usize) {
    lcd.pipe(format!("{HEART}\n\n").repeat(8 - spare), "cgram-load 0 --file -");
}

#[test]
fn a_glyph_loads_without_moving_the_text() {
    let lcd = Lcd::new();
    lcd.run(&format!(r"print 'I ' ; cgram-load 3 {HEART} ; print -e '\3 Pi'")).shows("I ③ Pi|");
    assert_eq!(lcd.bytes("read cgram")[24..32], HEART_ROWS);
}

#[test]
fn several_glyphs_in_a_file_fill_consecutive_slots() {
    let lcd = Lcd::new();
    let art = ".....\r\n.#.#.\r\n#####\r\n#####\r\n.###.\r\n..#..\r\n.....\r\n";
    fs::write(lcd.path("icons.txt"), format!("\u{FEFF}{art}\r\n{}", "XXXXX\r\n".repeat(8)))
        .unwrap();
    lcd.run("cgram-load 6 --file icons.txt");
    assert_eq!(lcd.bytes("read cgram")[48..], [HEART_ROWS, [31; 8]].concat());
    lcd.refuses("cgram-load 7 --file icons.txt", "slot 8");
}

#[test]
fn slots_are_reused_but_never_taken_from_a_cell_or_the_user() {
    let lcd = Lcd::new();
    load_all_but(&lcd, 3);
    lcd.run("print --row 0 łЖ ; print --row 1 é€ł").shows("łЖ|éEURł");
    lcd.run("print --row 0 àèì").shows("àei|éEURł");
    lcd.run("print --screen àèì").shows("àèì|");
    assert_eq!(lcd.bytes("read cgram")[..40], HEART_ROWS.repeat(5));
}

#[test]
fn an_automatic_glyph_moves_out_of_the_users_way_or_is_transliterated() {
    let lcd = Lcd::new();
    lcd.run(&format!(r"print é ; cgram-load 7 {HEART} ; print -e \7")).shows("é⑦|");
    load_all_but(&lcd, 0);
    lcd.run("print é").shows("e⑦e|");
    lcd.run("cgram-load 0 --free ; print é").shows("e⑦eé|");
}

#[test]
fn a_freed_slot_keeps_its_glyph_while_a_cell_shows_it() {
    let lcd = Lcd::new();
    load_all_but(&lcd, 0);
    lcd.run(r"print -e \0 ; cgram-load 0 --free ; print é").shows("⓪e|");
    assert_eq!(lcd.bytes("read cgram")[..8], HEART_ROWS);
}

#[test]
fn a_slot_can_be_shown_before_it_is_loaded() {
    Lcd::new().run(&format!(r"print é ; print -e \7 ; cgram-load 7 {HEART}")).shows("é⑦|");
}

#[test]
fn the_tall_font_has_four_slots_of_eleven_rows() {
    let lcd = Lcd::with("[display]\nsize = '16x1'\nsplit = false\nfont = '5x10'");
    lcd.run(r"cgram-load 1 1 2 3 4 5 6 7 8 9 10 11 ; print -e \1é").shows("①é");
    assert_eq!(lcd.bytes("read ddram")[..2], [2, 6]);
    assert_eq!(lcd.bytes("read cgram")[16..27], [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    lcd.refuses(&format!("cgram-load 4 {HEART}"), "0 to 3");
}

#[test]
fn both_halves_of_a_40x4_get_a_glyph() {
    let lcd = Lcd::sized("40x4");
    lcd.run(&format!("cgram-load 0 {HEART}"));
    assert_eq!(lcd.bytes("read cgram --controller 2")[..8], HEART_ROWS);
}

#[test]
fn a_bad_glyph_changes_nothing() {
    let lcd = Lcd::new();
    lcd.refuses("cgram-load 0 0 0 0 0 0 0 0 32", "row 8");
    lcd.refuses("cgram-load 0 1 2 3", "after row 3");
    lcd.refuses("cgram-load 0 --file missing.txt", "missing.txt");
    lcd.refuses("cgram-load 0", "--file");
}

#[test]
fn a_sketch_gives_its_glyphs_and_not_its_pins() {
    let lcd = Lcd::new();
    let sketch = "int keys[8] = {2, 3, 4, 5, 6, 7, 8, 9};\nbyte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};\n\
                  void setup() { lcd.createChar(0, heart); }";
    lcd.pipe(sketch, "cgram-load 0 --file -");
    assert_eq!(lcd.bytes("read cgram")[..16], [HEART_ROWS, [0; 8]].concat());
    let list = lcd.pipe(sketch, "cgram-load --file - --list").0;
    assert!(
        list.starts_with("keys (line 1) is not passed")
            && list.contains("heart (line 2)\n.....\n.#.#.\n"),
        "{list}"
    );
    lcd.pipe(sketch, "cgram-load 0 --file - --name keys --name heart");
    assert_eq!(lcd.bytes("read cgram")[..16], [[2, 3, 4, 5, 6, 7, 8, 9], HEART_ROWS].concat());
    lcd.refuses_input(sketch, "cgram-load 0 --file - --name hart", "heart (line 2)");
}

#[test]
fn a_dump_loads_as_the_same_dots_or_with_a_warning() {
    let lcd = Lcd::new();
    let reloaded = |rows: &str| {
        let dump = lcd
            .run(&format!(
                "init ; cgram-load 0 16 17 16 0 0 0 0 0 ; cgram-load 5 {rows} ; read cgram"
            ))
            .0;
        lcd.run("init");
        let warning =
            String::from_utf8(lcd.output("cgram-load 0 --file -", dump.as_bytes()).stderr).unwrap();
        (lcd.run("read cgram").0 == dump, warning.contains("hexadecimal"))
    };
    assert_eq!([HEART, "4 4 4 4 21 17 16 0"].map(reloaded), [(true, false), (false, true)]);
}
