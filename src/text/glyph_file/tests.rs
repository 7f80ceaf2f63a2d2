use super::*;

const HEART: [u8; 8] = [0, 10, 31, 31, 14, 4, 0, 0];
const ART: &str = ".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n";
const HEX: &str = "0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00";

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
        (HEX.replace("0x", ""), "row 2 (line 1): \"0A\""),
        (ART.replace(".###.", "#o#o#"), "row 5 (line 5)"),
        (ART.replace(".###.", ".###"), "row 5 (line 5)"),
        (ART.replace(".###.", ".###.."), "row 5 (line 5)"),
        (ART.repeat(2), "16 rows"),
        (HEX.replace("0x0E", ""), "row 5 (line 1): it is empty"),
        (HEX.replacen("0x00", "", 1), "row 1 (line 1): it is empty"),
        (format!("{HEX}\n{}", HEX.replacen("0x00", "#DIV/0!", 1)), "row 1 (line 2): \"#DIV/0!\""),
        (format!("{HEX}, 0"), "row 9"),
        (format!("{{{HEX}}} {{1, 2, 3}}"), "glyph 2: it ends after row 3"),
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

proptest::proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn any_text_is_whole_glyphs_or_bad_input(
        text in r"(([.#X*01_ ]{5}\n){1,8}|((0x|0b|B|-)?[0-9A-F]{1,2}H?, ){1,8}|[0-9]{20}|[{}\[\]();='\n]|/\*|\*/|//|DB |\PC){0,8}"
    ) {
        for outcome in [parse(&text, Font::Normal), parse_arguments(std::slice::from_ref(&text), Font::Normal).map(|glyph| vec![glyph])] {
            match outcome {
                Ok(glyphs) => assert!(glyphs.iter().all(|rows| (7..=8).contains(&rows.len()) && rows.iter().all(|&row| row < 32))),
                Err(problem) => assert_eq!(crate::error::status(&problem), 2),
            }
        }
    }
}
