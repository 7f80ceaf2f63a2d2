use std::collections::HashSet;
use std::fs::File;
use std::io::BufReader;

use crate::harness::*;

#[test]
fn bars_have_five_steps_a_cell_on_both_roms() {
    for rom in ["A00", "A02"] {
        let lcd = Lcd::with(&format!("display.rom = '{rom}'"));
        for (value, bar) in [
            ("-3", ""),
            ("5", "▏"),
            ("35,0", "█▍"),
            ("65%", "██▋"),
            ("--max 20 19", "███▊"),
            ("250", "████"),
        ] {
            lcd.run(&format!("bar --row 1 --width 4 {value}")).shows(&format!("|{bar}"));
        }
    }
}

#[test]
fn bars_and_digits_stay_readable_with_no_slot_free() {
    let lcd = Lcd::with("display.rom = 'A02'");
    lcd.pipe(format!("{HEART}\n\n").repeat(8), "cgram-load 0 --file -");
    lcd.run("bar --row 0 --width 4 55 ; bar --row 1 --width 4 70").shows("##|###");
    lcd.run("big 0:2").shows("#-#.==#|#_#.#__");
}

#[test]
fn big_digits_differ_and_a_clock_fits() {
    let lcd = Lcd::new();
    let digits: HashSet<_> =
        (0..10).map(|digit| lcd.run(&format!("big {digit}")).frames()).collect();
    assert_eq!(digits.len(), 10);
    lcd.run("big 12:34").shows("▀█  ≡≡█•≡≡█ █▄█|▄█▄ █▄▄•▄▄█   █");
    assert_eq!(lcd.cursor(), (0, 0));
}

#[test]
fn a_unit_stands_beside_big_digits_and_a_number_is_never_cut() {
    let lcd = Lcd::new();
    lcd.run("big 21.5°C").shows("≡≡█ ▀█  █≡≡°C|█▄▄ ▄█▄▖▄▄█");
    lcd.run("print --screen Disk ; big --col 4 --align right 7%")
        .shows("Disk        ▀▀█|              █%");
    lcd.run("big 12345").shows("12345|");
    lcd.refuses("big --strict 12345", "in big digits");
    lcd.refuses("big --col 14 12345", "even in ordinary digits");
    lcd.refuses("big --rows 4 1", "no 4 rows");
    let tall = Lcd::sized("20x4");
    tall.run("big --rows 4 1:2").shows("▀█  ▀▀█| █ •▄▄█| █ •█|▄█▄ █▄▄");
    let digits: HashSet<_> =
        (0..10).map(|n| tall.run(&format!("big --rows 4 {n}")).frames()).collect();
    assert_eq!(digits.len(), 10);
}

#[test]
fn a_bar_finds_the_one_number_or_says_why_not() {
    let lcd = Lcd::sized("20x2");
    lcd.pipe("temp=48.3'C\n", "bar --row 0").shows("█████████▋|");
    lcd.run("bar --row 0 3/10").shows("██████|");
    lcd.refuses("bar --row 0 --max 2000 1,500", "1.5 or 1500");
    lcd.refuses("bar --row 0 --max 1,024 512", "1.024 or 1024");
    lcd.refuses_input("sda 42 17", "bar --row 0", "several numbers");
    let output = lcd.output("bar --row 0 --follow", b"10\n\n50%\nfailed\n90\n");
    failed(&output, 2, "failed");
    lcd.run("show").shows("██████████████████|");
}

#[test]
fn a_bar_has_a_range_and_reads_other_spellings() {
    let lcd = Lcd::sized("20x2");
    for (arguments, cells) in [
        ("--max 255 0xff", 20),
        ("--max 0xC8 %50", 10),
        ("--max 200 50％", 10),
        ("--min -90 --max -40 'level=-50 dBm'", 16),
        ("--min -90 --max -40 25%", 5),
    ] {
        lcd.run(&format!("bar --row 0 {arguments}")).shows(&format!("{}|", "█".repeat(cells)));
    }
    lcd.refuses("bar --row 0 --min 100 5", "above 100");
}

#[test]
fn big_finds_the_number_after_a_label() {
    let lcd = Lcd::new();
    assert_eq!(lcd.pipe("temp=48.3'C\n", "big").frames(), lcd.run("big 48.3").frames());
    assert_eq!(lcd.pipe("Use%\n 42%\n", "big").frames(), lcd.run("big 42%").frames());
    lcd.refuses("big a=1,b=2", "'='");
}

#[test]
fn bad_values_change_nothing() {
    let lcd = Lcd::new();
    lcd.refuses("bar --row 0 full", "full");
    lcd.refuses("bar --row 0 --max 0 1", "above 0");
    lcd.refuses("big 21#", "'#'");
    lcd.refuses("big --row 1 1", "row 1");
}

/// Returns the lit dots of the first cell in the picture.
fn first_cell(lcd: &Lcd) -> Vec<u8> {
    lcd.run("show --png screen.png");
    let file = BufReader::new(File::open(lcd.path("screen.png")).unwrap());
    let mut decoder = png::Decoder::new(file);
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let stride = reader.next_frame(&mut pixels).unwrap().line_size;
    let is_dark = |x: usize, y: usize| pixels[(28 + y * 5) * stride + (28 + x * 5) * 3 + 1] < 150;
    (0..8).map(|y| (0..5).fold(0, |row, x| row << 1 | u8::from(is_dark(x, y)))).collect()
}

#[test]
fn the_picture_has_dots_glyphs_and_the_cursor() {
    let lcd = Lcd::new();
    lcd.run("print T");
    assert_eq!(first_cell(&lcd), [31, 4, 4, 4, 4, 4, 4, 0]);
    lcd.run(&format!(r"cgram-load 0 {HEART} ; print -e --row 0 \0 ; home ; cursor underline"));
    assert_eq!(first_cell(&lcd), [0, 10, 31, 31, 14, 4, 0, 31]);
    lcd.run("display off");
    assert_eq!(first_cell(&lcd), [0; 8]);
}

#[test]
fn the_picture_takes_the_backlights_colour() {
    let lcd = Lcd::new();
    let background = |setting: &str| {
        lcd.run(&format!("backlight {setting}"));
        let picture = lcd.output("show --png -", b"").stdout;
        let reader = png::Decoder::new(std::io::Cursor::new(picture)).read_info().unwrap();
        <[u8; 3]>::try_from(&reader.info().palette.as_ref().unwrap()[3..6]).unwrap()
    };
    let [[r, g, b], blue, dim_blue] = ["red", "blue", "30%"].map(background);
    assert!(r > 200 && g < 80 && b < 80 && blue[2] > 200 && blue[0] < 80 && dim_blue[2] < 130);
}
