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
        ("{v:4} {v:7}", "12345 m3", "#### 12345"),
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
        ("{v:3.2}", "1.449", "1.4"),
        ("{v:.0} {v:4|bar}", "120/80", "-- ████"),
        ("{v:.0} {v:4|bar 0..20000}", "18,108%", "-- ▊"),
        ("{v:.0} {v:4|bar 0..20}", "18,108", "-- ███▋"),
        ("{v:.1} {v|big}", "1,500/3,000", "0.5 --"),
        ("{v:.1}", "2,100/2000", "--"),
        ("{v:.1}", "500/1,000", "0.5"),
        ("{v|big}", "18,108", "18,108"),
        ("{v:6}", "Load 0.95", "Load #"),
        ("{v:7}", "temp=21.46", "temp=21"),
        ("{v:7}", "reg=0xFF", "reg=###"),
        ("{v:5}", "x=1.5e9", "x=###"),
        ("{v:7}", "1920x1080", "1920x##"),
        ("{v:3}", "1h30m", "1h#"),
        ("{v:5} {v:4}", "3fabcde", "3fabc 3fab"),
    ] {
        assert_eq!(first_row(template, &[("v", value)]), shown, "{template} with {value}");
    }
}

#[test]
fn a_unit_or_a_group_of_thousands_is_shown_whole_or_not_at_all() {
    for (template, value, shown) in [
        ("{v:5}|{v:6}", "250 ms", "250  |250 ms"),
        ("{v:8}", "940 Mbit/s", "940"),
        ("{v:3} {v:2}", "21°C", "21° 21"),
        ("{v:3}", "12m3", "12"),
        ("{v:11}", "Ping: 250 ms", "Ping: 250"),
        ("{v:11|scroll}", "Ping: 250 ms", "Ping: 250"),
        ("{v:2} {v:3}", "76G", "## 76G"),
        ("{v:3}", "23Gi", "###"),
        ("{v:3}", "1.5G free", "2G"),
        ("{v:3}", "76G/s", "76G"),
        ("{v:8}", "Free: 76G", "Free: ##"),
        ("{v:3|big}", "free=76G", "76G"),
        ("{v:5}", "1 234 567", "#####"),
        ("{v:5}", "1\u{202F}234\u{202F}567", "#####"),
        ("{v:11}", "1'234'567 kB", "1'234'567"),
        ("{v:9}", "Sum 1.234.567", "Sum #####"),
        ("{v:9}", "Sum 12,34,567", "Sum #####"),
        ("{v:5}", "12:30 100%", "12:30"),
        ("{v:5}|{v:7}", "03:55 PM", "#####|03:55 P"),
        ("{v:6}", "3.55 pm", "3.55 p"),
        ("{v:10}", "99 Luftballons", "99 Luftbal"),
        ("{v}", "Disk 2 overheating", "Disk 2 overheati"),
        ("{v:9}", "Errors 5 missing", "Errors 5"),
        ("{v:10}|{v:5}", "5 Kilowattstunden", "5         |5"),
        ("{v:8}|", "45 Wochen", "45      |"),
        ("{v:5}", "25.12.", "25.12"),
        ("{v:4}", "25.12.", "25.#"),
        ("{v:4|duration|scroll}", "4312", "1h"),
        ("{v:6.1|bytes|big}", "free=76.55G", "76.55G"),
        ("Ping time: {v} {v|map *=ms}", "250", "Ping time: 250"),
        ("Free on root: {v}{v|map *=G}", "76", "Free on root: ##"),
        ("Updated at {v|%I:%M} {v|%p}", "2026-12-25 15:55", "Updated at #####"),
        ("Hum 45% Out {v} T:{v}", "21.5", "Hum 45% Out 21.5"),
        ("Hum 45% Out {v} T{v}", "21.5", "Hum 45% Out 21.5"),
        ("{v:>16}M", "sda1", "            sda1"),
        ("Today: {v} visitors", "250", "Today: 250 visit"),
        ("Ping time: {v} ms", "250", "Ping time: 250"),
        ("Free on root: {v}G", "76", "Free on root: ##"),
        ("Temperature: {v}°C", "21", "Temperature: 21°"),
        ("The state: {v} ms", "off", "The state: off m"),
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
        prop_assume!(!crate::values::Value::from(text.clone()).looks_like_a_measurement());
        let shown = first_row(&format!("{{v:{width}{style}}}"), &[("v", &text)]);
        let kept = shown.trim_end_matches('#');
        prop_assert!(text.starts_with(kept), "{shown}");
        // Only groups of thousands are hidden together.
        let has_group = text.split([' ', '.']).skip(1).any(|part| part.find(|c: char| !c.is_ascii_digit()).unwrap_or(part.len()) == 3);
        prop_assert!(has_group || kept.len() + 5 >= width.min(text.len()), "{shown}");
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
