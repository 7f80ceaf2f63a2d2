//! A layout never shows something that reads as a different value.

use super::*;

#[test]
fn nothing_is_cut_into_a_different_value() {
    for (template, value, shown) in [
        ("IP: {v}", "192.168.1.200", "IP: 192.168.1.##"),
        ("IP: {v|scroll}", "192.168.1.200", "IP: 192.168.1.##"),
        ("{v:16}", "192.168.178.123", "192.168.178.123"),
        ("{v:.0} {v|bar}", "192.168.178.123", "-- --"),
        ("{v:13}", "2001:db8::ab12", "2001:db8::###"),
        ("{v:11}", "2001:db8::1:2", "2001:db8::#"),
        ("{v:12}", "[fe80::1:ab12]", "[fe80::1:###"),
        ("{v:14}", "IP:fe80::1:ab12", "IP:fe80::1:###"),
        ("{v:4}", "35e0::", "35e0"),
        ("{v:4}", "3e0ab", "3e0a"),
        ("{v:7}", "Foo::Bad", "Foo::Ba"),
        ("{v:3}", "<0.004", "###"),
        ("{v:10}", "2001:db8::1", "2001:db8:#"),
        ("{v:4} {v:7}", "12345 m3", "#### 12345 m"),
        ("{v:7}", "12.345 m3", "12.3 m3"),
        ("{v:4} {v:6}", "$12345", "#### $12345"),
        ("{v:3}", "$12.99", "$13"),
        ("{v:4} {v:.1}", "-$12.99", "-$13 -13.0"),
        ("{v:4} {v:7}", "−12345", "####  -12345"),
        ("{v:4}", "12345/20000", "####"),
        ("{v:4}", "0xFFFF", "####"),
        ("{v:4}", "１２３４５", "####"),
        ("{v:4}", "1e999", "####"),
        ("{v:7}", "1,234.56", " 1234.6"),
        ("{v:5}", "21.46℃", "21°C"),
        ("{v:7}", "Track 12", "Track #"),
        ("{v:7}", "Total 1,250", "Total #"),
        ("{v:7}", "Rooms 1,2", "Rooms 1"),
        ("{v:7}", "a1b2c34567", "a1b2c34"),
        ("{v:5}", "6.1rc2", "6.1rc"),
        ("{v:7}", "温度125", "WenDu##"),
        ("{v:10}", "2025-03-01T07:15", "2025-03-01"),
        ("{v:6|big}", "192.168.1.200", "192.##"),
        ("{v|scroll}", "1999", "1999"),
        ("{v:.2}", "1.005", "1.01"),
        ("{v:4}", "1.005", "1.01"),
    ] {
        assert_eq!(first_row(template, &[("v", value)]), shown, "{template} with {value}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(600))]

    #[test]
    fn a_run_of_digits_in_a_text_is_shown_whole_or_not_at_all(
        text in "[0-9]{1,4}([ :/.-][0-9]{1,4}){3}|[a-z]{1,3}([ =:$-][0-9]{1,5}){1,3}",
        style in select(&["", "|scroll"][..]),
        width in 1..=16usize,
    ) {
        prop_assume!(crate::text::number::Quantity::parse(&text).is_none());
        let shown = first_row(&format!("{{v:{width}{style}}}"), &[("v", &text)]);
        let kept = shown.trim_end_matches('#');
        prop_assert!(text.starts_with(kept) && kept.len() + 5 >= width.min(text.len()), "{shown}");
        let is_digit = |c: char| c.is_ascii_digit();
        prop_assert!(!(kept.ends_with(is_digit) && text[kept.len()..].starts_with(is_digit)), "{shown}");
    }

    #[test]
    fn an_ipv6_address_is_never_shown_as_another(
        groups in prop::array::uniform8(prop_oneof![3 => Just(0), 1 => any::<u16>()]),
        width in 1..=16usize,
    ) {
        let address = std::net::Ipv6Addr::from(groups);
        let shown = first_row(&format!("{{v:{width}}}"), &[("v", &address.to_string())]);
        prop_assert_eq!(shown.parse().unwrap_or(address), address);
    }

    #[test]
    fn a_number_with_a_prefix_or_a_unit_is_shown_rounded_or_not_at_all(
        prefix in select(&["", "$", "~", "<"][..]),
        number in "-?[1-9][0-9]{0,6}(\\.[0-9]{1,4})?",
        unit in select(&["", "%", " rpm", " m3", "K"][..]),
        width in 1..=16usize,
    ) {
        let shown = first_row(&format!("{{v:<{width}}}"), &[("v", &format!("{prefix}{number}{unit}"))]);
        if shown != "#".repeat(width) {
            let digits = shown.strip_prefix(prefix).unwrap().split([' ', '%', 'K']).next().unwrap();
            let decimals = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
            let error = digits.parse::<f64>().unwrap() - number.parse::<f64>().unwrap();
            prop_assert!(error.abs() <= 0.501 / 10_f64.powi(decimals), "{shown}");
        }
    }

    #[test]
    fn a_number_is_shown_rounded_or_not_at_all(value in -1e6..1e6f64, decimals in 0..6usize, width in 1..12usize) {
        let text = format!("{value:.decimals$}");
        let mut scene = scene_with("16x2", Rom::A00, &format!("{{v:{width}}}")).unwrap();
        set(&mut scene, "v", &text);
        let shown = drawn(&mut scene).trim_matches([' ', '|']).to_owned();
        match shown.parse::<f64>() {
            Ok(number) => prop_assert!((number - text.parse::<f64>().unwrap()).abs() <= 0.5),
            Err(_) => prop_assert_eq!(shown, "#".repeat(width)),
        }
    }
}
