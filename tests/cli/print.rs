use crate::harness::*;

#[test]
fn commands_add_up() {
    let lcd = Lcd::new();
    lcd.run("print Hello, Pi");
    lcd.pipe("!\n", "print").shows("Hello, Pi!|");
    lcd.run("goto 1 3 ; print -5°C").shows("Hello, Pi!|   -5°C");
    assert_eq!(lcd.json()["rows"][1], "   -5°C         ");
    assert_eq!(lcd.cursor(), (1, 7));
    lcd.run("clear --row 0").shows("|   -5°C");
    lcd.run("clear ; print x").shows("x|");
}

#[test]
fn text_follows_the_rows_and_is_cut_at_its_end() {
    for (columns, rows) in [(8, 2), (16, 1), (16, 2), (40, 2), (16, 4), (20, 4), (40, 4)] {
        let lcd = Lcd::sized(&format!("{columns}x{rows}").replace("x1", "x1'\nsplit = 'true"));
        let lines: Vec<_> =
            ["a", "b", "c", "d"][..rows].iter().map(|letter| letter.repeat(columns)).collect();
        lcd.run(&format!("print {}overflow ; print more", lines.concat())).shows(&lines.join("|"));
    }
}

#[test]
fn a_newline_after_a_full_row_moves_down_once_in_the_next_command_too() {
    let lcd = Lcd::sized("8x4");
    lcd.run(r"print 11111111 ; print --row 3 field ; print -e \n22222222\n ; print 3");
    lcd.run("show").shows("11111111|22222222|3|field");
}

#[test]
fn a_newline_on_the_last_row_never_returns_to_the_top() {
    Lcd::new().run(r"print -e one\ntwo\n ; print three").shows("one|two");
}

#[test]
fn fields_replace_only_themselves_and_leave_the_cursor() {
    let lcd = Lcd::sized("16x4");
    lcd.run(r"print -e --screen '0123456789ABCDEFG\nsecond\nthird' ; goto 3 2");
    lcd.run("print 42 --row 0 --col 2 --width 4 --align right")
        .shows("01  426789ABCDEF|second|third|");
    lcd.run(r"print -e --row 1 --col 3 --width 4 --align center a\nb")
        .shows("01  426789ABCDEF|sec a|thi b|");
    lcd.run("print --row 2 ''").shows("01  426789ABCDEF|sec a||");
    assert_eq!(lcd.cursor(), (3, 2));
}

#[test]
fn each_form_has_its_own_default_wrap() {
    let text = "backup finished without errors";
    let lcd = Lcd::new();
    lcd.run(&format!("print --screen {text}")).shows("backup finished|");
    lcd.run(&format!("print --screen --wrap word {text}")).shows("backup finished|without errors");
    lcd.run(&format!("clear ; print a {text}")).shows("a backup finishe|d without errors");
    lcd.run(&format!("print --append a {text}")).shows("finished without|errors");
}

#[test]
fn a_log_goes_under_the_last_text_and_scrolls_with_its_glyphs() {
    let lcd = Lcd::sized("40x4");
    lcd.run("print --row 1 é ; print --append à").shows("|é|à|");
    lcd.run(r"print --append '' ; print -e --append 1\n2\n").shows("é|à|1|2");
}

#[test]
fn text_as_programs_emit_it() {
    let utf16: Vec<u8> =
        "\u{FEFF}30°C é\r\n5\tµs".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for input in [
        "30°C é\n5   µs\n".as_bytes(),
        "\u{FEFF}30°C\u{A0}e\u{301}\r5\tμs".as_bytes(),
        "\x1b]0;title\x07\x1b[1;31m30°C\x1b[0m é\x00\x01\r\n5\tµs".as_bytes(),
        b"30\xB0C \xE9\n5\t\xB5s",
        &utf16,
    ] {
        Lcd::new().pipe(input, "print").shows("30°C é|5   µs");
    }
}

#[test]
fn both_roms_get_their_own_codes() {
    for (rom, text, codes) in [
        ("A00", "°ä’ガ", &[0xDF, 0xE1, 0x27, 0xB6, 0xDE][..]),
        ("A02", "°ä~ЖА", &[0xB0, 0xE4, 0x7E, 0x82, 0x41]),
    ] {
        let lcd = Lcd::with(&format!("display.rom = '{rom}'"));
        lcd.run(&format!("print {text}"));
        assert_eq!(&lcd.bytes("read ddram")[..5], codes);
    }
}

#[test]
fn dashes_that_begin_no_option_are_text() {
    let lcd = Lcd::new();
    lcd.run("print -5 '-> a' --:-- --row 1 ; print --row 0 -- -v --row")
        .shows("-v --row|-5 -> a --:--");
    lcd.refuses("print --rwo 1 x", "--rwo");
}

#[test]
fn a_backslash_is_text_without_e() {
    Lcd::new().run(r"print \1\x41\n").shows(r"\1\x41\n|");
}

#[test]
fn bad_input_changes_nothing() {
    let lcd = Lcd::new();
    lcd.run("print kept");
    lcd.refuses("goto 2 0", "row 2");
    lcd.refuses("goto 0 -1", "'-1'");
    lcd.refuses("print --row 0 --col 16 x", "column 16");
    lcd.refuses("print --row 0 --col 10 --width 7 x", "width 7");
    lcd.refuses("print --align right x", "--row");
    lcd.refuses("print --screen --col 2 x", "--col");
    lcd.refuses(r"print -e a\q", r"\q");
    lcd.refuses(r"print -e \8", "slot 8");
    lcd.refuses("print --strict 0123456789012345678901234567890", "does not fit");
    lcd.refuses("print --strict Việt", "ệ");
    lcd.refuses("print --strict àèìòùáéíó", "'ó'");
    lcd.refuses("--size 2x16 clear", "16x2");
    lcd.refuses("--timeout 5 clear", "'5'");
    lcd.refuses_input("y\n".repeat(600_000), "print", "1 MiB");
}

#[test]
fn errors_carry_no_terminal_escapes() {
    for line in ["bar --row 0 '\x1b[2J'", "raw cmd '\x1b[2J'", "-c '\x1b[2J' clear", "'\x1b[2J'"] {
        assert!(!failed(&Lcd::new().output(line, b""), 2, "").contains('\x1b'), "{line}");
    }
}

#[test]
fn a_meter_rewrites_its_own_row() {
    let lcd = Lcd::sized("20x4");
    lcd.pipe("a\nb\nc\nd", "print --screen");
    lcd.pipe("\r10%\r50%\r100%", "print --row 0").shows("100%|b|c|d");
}

#[test]
fn each_word_is_in_one_alphabet() {
    let lcd = Lcd::new();
    lcd.run("print --row 0 Ночной поезд ; print --row 1 Жёлтые фонари")
        .shows("Hoчнoй пoeзд|Zhioltye fonari");
    lcd.run("print --screen 夜の列車").shows("?ﾉ??|");
    let cyrillic = Lcd::with("display.rom = 'cyrillic'");
    cyrillic.run("print --strict Жёлтые фонари").shows("Жёлтыe фoнapи|");
    assert!(cyrillic.bytes("read ddram").iter().all(|&code| code >= 16));
}

#[test]
fn weather_and_spinners_are_drawn() {
    let lcd = Lcd::new();
    lcd.run("print --strict --screen '⛅️ 🌡️+4°C 🌬️↓9 ⠋'").shows("⛅ 🌡+4°C 🌬↓9 ⠋|");
    lcd.run("print --strict --screen ☀☁🌧⛈🌨💧🌫❄ ; print --strict --screen 🎵▶⏸⏹⚠🔒🔋🌦")
        .shows("🎵▶⏸⏹⚠🔒🔋🌧|");
}

#[test]
fn japanese_never_gets_a_mandarin_reading() {
    for wrap in ["none", "scroll"] {
        let lcd = Lcd::with("[display]\nsize = '16x4'\nrom = 'A02'\n[motion]\npause = '0s'");
        lcd.run("print --row 3 łąęśćżźń");
        lcd.pipe("の\n夜 5円 and a long line", &format!("print --row 0 --wrap {wrap}"))
            .shows("no|? 5? and a long||łąęśćżźń");
        if wrap == "scroll" {
            lcd.start("animate").comes_to_show("no| 5? and a long l||łąęśćżźń");
        }
    }
}
