//! Rounds numbers as people do: in decimal, and halves away from zero.

/// Rounds `value`, which is the number in `text`.
///
/// This works on decimal digits. The nearest `f64` to 1.005 is a little less than 1.005, so
/// arithmetic would round it down. If `text` is a plain number, its own digits are used, because it
/// may have more digits than an `f64` holds.
pub fn round(text: &str, value: f64, decimals: usize) -> String {
    let unsigned = text.trim().trim_start_matches('-');
    let is_plain = unsigned.replacen('.', "", 1).bytes().all(|byte| byte.is_ascii_digit());
    let written =
        if is_plain && !unsigned.is_empty() { unsigned } else { &value.abs().to_string() };
    let (whole, fraction) = written.split_once('.').unwrap_or((written, ""));

    // The leading 0 takes a carry, and the last digit decides the direction.
    let mut digits = format!("0{whole}{fraction:0<0$.0$}", decimals + 1).into_bytes();
    if digits.pop() >= Some(b'5') {
        for digit in digits.iter_mut().rev() {
            if *digit < b'9' {
                *digit += 1;
                break;
            }
            *digit = b'0';
        }
    }

    let is_zero = digits.iter().all(|&digit| digit == b'0');
    let sign = if value < 0.0 && !is_zero { "-" } else { "" };
    let digits = String::from_utf8_lossy(&digits);
    let (whole, fraction) = digits.split_at(digits.len() - decimals);
    let point = if decimals == 0 { "" } else { "." };
    format!("{sign}{:0>1}{point}{fraction}", whole.trim_start_matches('0'))
}

#[test]
fn halves_round_away_from_zero() {
    for (text, decimals, rounded) in [
        ("1.005", 2, "1.01"),
        ("2.675", 2, "2.68"),
        ("-1.005", 2, "-1.01"),
        ("2.5", 0, "3"),
        ("999.95", 1, "1000.0"),
        ("-0.04", 1, "0.0"),
        (".5", 3, "0.500"),
        ("007", 0, "7"),
        ("1005e-3", 2, "1.01"),
        ("12345678901234567890.5", 0, "12345678901234567891"),
    ] {
        assert_eq!(round(text, text.parse().unwrap(), decimals), rounded);
    }
}
