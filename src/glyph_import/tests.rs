use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use super::*;

const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];
const ART: &str = ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n";
const HEX: &str = "0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00";

fn chosen(text: &str, names: &[&str], font: Font) -> Result<Vec<Glyph>> {
    let names: Vec<_> = names.iter().map(|name| name.to_string()).collect();
    super::parse(text, font)?.choose(&names)?.into_iter().map(Candidate::rows).collect()
}

fn parse(text: &str, font: Font) -> Result<Vec<Glyph>> {
    chosen(text, &[], font)
}

fn error(text: &str) -> String {
    format!("{:#}", parse(text, Font::Normal).unwrap_err())
}

#[test]
fn every_spelling_of_one_glyph() {
    let binary = ART.replace('.', "0").replace('#', "1");
    let each_row = |form: &dyn Fn(u8) -> String| HEART.map(form).concat();
    for text in [
        ART.into(),
        format!("# a heart\n// five by eight\n\n{ART}\n \n"),
        ART.replace('#', "X").replace('.', "_"),
        ART.replace('.', " "),
        ART.replace('.', " ").replace('#', "1"),
        ART.replace('.', ". ").replace('#', "* "),
        ART.replace('.', "0 ").replace('#', "1 "),
        ART.replace('\n', "  # a row\n    "),
        ART.replace('\n', "\t\n"),
        ART.replace('\n', " "),
        ART.replace('\n', "\",\n\"")
            .replacen('.', "heart = [\".", 1)
            .trim_end_matches('"')
            .to_owned()
            + "]",
        binary.clone(),
        binary.replace('\n', "B, "),
        HEX.into(),
        HEX.replace("0x", ""),
        HEX.replace(", ", ";"),
        format!(",\"{}\",", HEX.replace(", ", "\",\"")),
        format!(";;;;;;;; heart\n;-------\n{HEX}"),
        HEX.replace(", ", "\n\n"),
        HEX.replace("0x", "$").replacen('$', "heart .byte $", 1),
        format!("{HEART:?}"),
        "0 10 31 31\n# 2 rows: {wide}\n14 4 0 0".into(),
        each_row(&|row| format!("  {row}\n")),
        format!("/* 5x8,\n 2 lobes */\nconst uint8_t b1[8] PROGMEM = {{{HEX}}}; // 8 bytes"),
        format!(
            "byte heart[] = {{\n{}}};",
            each_row(&|row| format!("\u{A0} B{row:05b}, /* 1 */\n"))
        ),
        format!(
            "heart = (\n{})\nlcd.create_char(0, heart)",
            each_row(&|row| format!("  0b{row:05b},  # {row}\n"))
        ),
        format!("heart = bytearray([{HEX}])"),
        format!("heart = b'{}'", each_row(&|row| format!("\\x{row:02x}"))),
        format!(
            "; heart (5x8)\nHEART:\n{}",
            each_row(&|row| format!("\tDB {row:02X}H ; row {row}\n"))
        ),
        format!(
            "#include <LiquidCrystal.h>\nconst int rs = 12;\nLiquidCrystal lcd(7, 8, 9, 10, 11, 12, 13);\n\
             byte heart[8] = {{{HEX}}};\nvoid setup() {{\n  for (int i = 0; i < 8; i++) {{ x = 1; }}\n  \
             lcd.print(\"I (1\");\n}}"
        ),
    ] {
        assert_eq!(
            parse(&text, Font::Normal).map_err(|error| format!("{error:#}")),
            Ok(vec![HEART.into()]),
            "{text}"
        );
    }
}

#[test]
fn several_glyphs_in_one_file() {
    for text in [
        format!("{ART}\n\n{ART}"),
        format!("{HEX}\n{HEX}"),
        format!("byte a[2][8] = {{{{{HEX}}}, {{{HEX}}}}};"),
        format!("byte a[16] = {{{HEX}, {HEX}}};"),
        format!("byte a[8] = {{{HEX}}}; byte b[8] = {{{HEX}}};"),
        format!("a: DB {HEX}\nb: DB {HEX}"),
        format!("a: {HEX}, b: {HEX}").replace(", ", "\n\n"),
        format!("/* a b */ {HEX}\n{HEX} // c d").replace(", ", ";"),
    ] {
        assert_eq!(parse(&text, Font::Normal).unwrap(), [HEART, HEART], "{text}");
    }
}

#[test]
fn a_mistake_is_named_with_its_row() {
    for (text, says) in [
        (HEX.replace("0x0E", "0x20"), "row 5 (line 1): \"0x20\" is over 31"),
        (format!("{{{}}}", HEX.replace("0x0E", "OxOE")), "row 5 (line 1): \"OxOE\""),
        (HEX.replace("0x0E", "-1"), "row 5 (line 1): \"-1\""),
        (HEX.replace("0x0E", "00000010"), "binary, octal or decimal"),
        (ART.replace(".###.", "#o#o#"), "row 5 (line 5)"),
        (ART.replace(".###.", ".###"), "row 5 (line 5)"),
        (ART.replace(".###.", ".###.."), "row 5 (line 5)"),
        (ART.repeat(2), "16 rows"),
        (HEX.replace("0x0E", ""), "row 5 (line 1): it is empty"),
        (HEX.replacen("0x00", "", 1), "row 1 (line 1): it is empty"),
        (format!("{HEX}\n{}", HEX.replacen("0x00", "#DIV/0!", 1)), "row 1 (line 2): \"#DIV/0!\""),
        (format!("{HEX}, 0"), "row 9"),
        (format!("{{{HEX}}} \n{{B00001, B00010, B00011}}"), "(line 2): it ends after row 3"),
        ("{1, 2, 3}".into(), "it ends after row 3"),
        (format!("byte a[8] = {{{HEX}"), "never closed"),
        ("// nothing".into(), "no glyph"),
    ] {
        assert!(error(&text).contains(says), "{text}: {}", error(&text));
    }
}

#[test]
fn the_tall_font_takes_eleven_rows() {
    let rows = "1 2 3 4 5 6 7 8 9 10 11";
    assert_eq!(parse(rows, Font::Tall).unwrap(), [(1..=11).collect::<Glyph>()]);
    assert!(error(rows).contains("11 rows"));
}

fn program(text: &str) -> String {
    text.replace("HEART", HEX).replace("OTHER", "1, 1, 1, 1, 1, 1, 1, 1")
}

#[test]
fn one_glyph_among_other_code() {
    for text in [
        "const int keyPins[8] = {2, 3, 4, 5, 6, 7, 8, 9};\nbyte heart[] = {HEART};",
        "byte unused[] = {OTHER};\nbyte heart[] PROGMEM =\n{HEART};\nvoid f() { lcd.createChar(0, heart); }",
        "byte a[] = {HEART}, b[] = {OTHER};\nbyte *all[] = {a};\nvoid f() { lcd.createChar(i, all[i]); }",
        "void createChar(int at, byte *map);\nchar a[] = {HEART}, rows[] = {0x00, 0x40, 0x14, 0x54};",
        "#if 0\nchar old[] = {OTHER};\n#endif\n#ifndef H\n#define SHAPE {HEART}\n#endif",
        "files = glob('*/*')  # it's (all\nlcd.create_char(0, [HEART])\nfib = [1, 1, 2, 3, 5, 8, 13]",
        "\"\"\"Try x = (OTHER)\"\"\"\nheart = HEART\nlcd.write('\\x00\\x01\\x02\\x03\\x04\\x05\\x06\\x07')",
        "heart = (b'\\x00\\n\\x1f\\x1f'\n  b'\\x0e\\x04\\x00\\x00')",
        "const segments = [63, 6, 91, 79, 102, 109, 125, 7]; const icons = { heart: [HEART] };",
        "int slots[] = {3, 5}, n[] = {0};\nbyte a[] = {HEART};\nvoid f() { createChar(slots[0], a); }",
        "class A:\n  def f(self):\n    self.a = (HEART)\n    self.lcd.create_char(0, self.a)\n    self.b = 'x' + str(1) + '%'",
        "#ifndef H\n#define H\nbyte a[][8] = {\n{0, 0x0A, 0x1F, 0x1F, 0x0E, 0x04}};\n#endif",
        "byte levels[] = {128, 146, 164, 182, 200, 218, 236, 255}, a[] = {HEART};",
        "const SHAPE: [u8; 8] = [HEART];",
        "byte[] heart = new byte[] {(byte) 0, 10, 31, (byte) 0xFF, 14, 4, 0, 0};\nlcd.createChar(0, heart);",
        "void f() { lcd_custom_char(3, HEART); }",
        "data_pins:\n- 2\n- 3\n- 4\n- 5\n- 6\n- 7\n- 8\n- 9\nuser_characters:\n  - position: 0\n    data: [HEART]",
        "main: ldi r16, 8\n rjmp main\ntext: .db \"Hello, world\", 0\nheart:\n addwf PCL, f\n dt HEART ; {rows}",
    ] {
        let found = parse(&program(text), Font::Normal).map_err(|error| format!("{error:#}"));
        assert_eq!(found, Ok(vec![HEART.into()]), "{text}");
    }
}

#[test]
fn an_ambiguous_table_is_named_and_can_be_left_out() {
    for (text, says) in [
        ("byte odd[] = {\n#if A\nOTHER\n#else\nOTHER\n#endif\n};", "odd (line 2): it has an #if"),
        (
            "#if A\nbyte odd[] = {OTHER};\n#else\nbyte odd[] = {OTHER};\n#endif",
            "odd[0] (line 3) is one of several",
        ),
        (
            "byte odd[8] = {0}; f() { createChar(0, odd); createChar(1, good); }",
            "odd (line 2): it ends after row 1",
        ),
        (
            "#if A\nbyte thick[] = {OTHER};\n#else\nbyte thin[] = {OTHER};\n#endif",
            "thick (line 3), thin (line 5)",
        ),
        (
            "byte odd[] = {159, 145, 145, 145, 145, 145, 159, 128};",
            "odd (line 2) has values over 31",
        ),
        ("byte odd[8] = {4, 10, 17, 31, 17};", "odd (line 2) has fewer values"),
        ("byte odd[] = {OTHER, 1};", "odd (line 2): it has 9 rows"),
        ("byte odd[] = {0x01, 0x01, 0x01, 0x01, 0x01, 0x01};", "odd (line 2): it ends after row 6"),
        ("byte odd[] = {1, 1, 1, 1, 1, 1, 1, 1 | 2};", "odd (line 2): row 9"),
        ("int odd[] = {2, 3, 4, 5, 6, 7, 8, 9}; void f() {}", "odd (line 2) is written unlike"),
        (
            "byte odd[] = {A, B, B, B, B, B, B, A}; f() { createChar(0, good); createChar(1, odd); }",
            "odd (line 2): row 1",
        ),
        (
            "byte odd[] = {OTHER}; f() { createChar(0, good); memcpy(b, odd); createChar(1, b); }",
            "odd (line 2) is not passed",
        ),
    ] {
        let text = program(&format!("byte good[] = {{HEART}};\n{text}"));
        assert!(error(&text).contains(says), "{text}: {}", error(&text));
        assert_eq!(chosen(&text, &["good"], Font::Normal).unwrap(), [HEART]);
    }
}

#[test]
fn an_include_guard_is_no_choice_and_a_name_picks_a_whole_branch() {
    let font = "byte font[][8] = {\n{HEART},\n{OTHER}};";
    let guarded = program(&format!("#ifndef H\n#define H\n{font}\n#endif"));
    assert_eq!(parse(&guarded, Font::Normal).unwrap(), [HEART, [1; 8]]);
    let either = program(&format!("#if A\n{font}\n#else\nbyte b[] = {{OTHER}};\n#endif"));
    assert_eq!(chosen(&either, &["font"], Font::Normal).unwrap(), [HEART, [1; 8]]);
}

#[test]
fn names_and_lines_pick_and_order() {
    let text = program("font = [\n[OTHER],\n[HEART]]\nlove: list[int] = bytes([HEART])");
    let picked = |names| chosen(&text, names, Font::Normal).unwrap();
    assert_eq!(picked(&["love", "font"]), [HEART, [1; 8], HEART]);
    assert_eq!(picked(&["font[1]", "2"]), [HEART, [1; 8]]);
}

/// For each language: a table's declaration, the prefix of a row, the call, and some unrelated
/// code.
const LANGUAGES: [(&str, &str, &str, &[&str]); 4] = [
    (
        "const byte NAME[8] PROGMEM = {ROWS};",
        "B",
        "void load_NAME() { lcd.createChar(0, NAME); }",
        &[
            "#include <Wire.h>",
            "LiquidCrystal lcd(2, 3, 4, 5, 6, 7, 8);",
            "int ledPins[] = {2, 3, 4, 5, 6, 7, 8, 9};",
            "// byte old[] = {1, 1, 1, 1, 1, 1, 1, 1};",
            "/* don't { */",
            "char *url = \"http://x/*{\";",
            "int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};",
            "void f() { if (a[1] == '}') { PORTB |= (1<<3); } }",
        ],
    ),
    (
        "NAME = (\nROWS)",
        "0b",
        "lcd.create_char(0, NAME)",
        &[
            "import time",
            "lcd.cursor_pos = (1, 0)",
            "# old = (1, 1, 1, 1, 1, 1, 1, 1",
            "print('\\x00 ok', x // 2)",
            "rows = 2",
            "lcd = CharLCD(pins_data=[21, 22, 23, 24, 25, 26, 27, 5])",
            "def f(a, b=2):\n    return {'k': [a, b]}",
        ],
    ),
    (
        "const NAME = [ROWS];",
        "0x",
        "await lcd.createChar(0, NAME);",
        &[
            "const five = require('johnny-five');",
            "let s = `at ${x} (`;",
            "board.on('ready', () => { lcd.cursor(1, 0); });",
            "const notes = [262, 294, 330, 349, 392, 440, 494, 523];",
        ],
    ),
    (
        "NAME:\n  .db ROWS",
        "$",
        "",
        &[
            "start: ldi r16, 0x40",
            "  rcall wait ; 1, 2, 3",
            "msg: .db \"Hi there\", 0",
            "  ret",
            ".equ RS = 4",
        ],
    ),
];

proptest! {
    #![proptest_config(crate::seeded(1000))]

    #[test]
    fn glyphs_among_other_code_are_found_exactly(
        language in 0..LANGUAGES.len(),
        glyphs in vec((vec(0..32u8, 7..=8), vec(any::<Index>(), 0..5)), 1..6),
        is_passed in any::<bool>(),
    ) {
        let (declaration, prefix, call, other_code) = LANGUAGES[language];
        let row = |row: &u8| if prefix.ends_with(['B', 'b']) { format!("{prefix}{row:05b}") } else { format!("{prefix}{row:02X}") };
        let mut lines = Vec::new();
        for (index, (rows, code)) in glyphs.iter().enumerate() {
            let rows = Vec::from_iter(rows.iter().map(row)).join(", ");
            let own = [declaration, if is_passed { call } else { "" }];
            lines.extend(own.map(|line| line.replace("NAME", &format!("shape{index}")).replace("ROWS", &rows)));
            lines.extend(code.iter().map(|line| line.get(other_code).to_string()));
        }
        let text = lines.join("\n");
let wanted =  Vec::from_iter(glyphs.into_iter().map(|glyph| glyph.0));
        prop_assert_eq!(parse(&text, Font::Normal).map_err(|error| format!("{error:#}")), Ok(wanted), "{}", text);
    }

    #[test]
    fn any_text_is_whole_glyphs_or_bad_input(
        text in r#"(([.#X*01_ ]{5}\n){1,8}|((0x|0b|B|-|\\x)?[0-9A-F]{1,2}H?, ){1,8}|[0-9]{20}|[{}\[\]();:='"\n]|/\*|\*/|//|DB |- |#if 0\n|#else|createChar\(|'(\\x0é?){2}'|\PC){0,12}"#
    ) {
        let _ = parse_arguments(std::slice::from_ref(&text), Font::Normal);
        match parse(&text, Font::Normal) {
            Ok(glyphs) => prop_assert!(glyphs.iter().all(|rows| (7..=8).contains(&rows.len()) && rows.iter().all(|&row| row < 32))),
            Err(problem) => prop_assert_eq!(crate::error::status(&problem), 2),
        }
    }
}
