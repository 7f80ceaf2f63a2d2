//! Pages for lists, pop-ups, and the backlight of a page.

use crate::harness::*;

fn page(name: &str, keys: &str, rows: &str) -> String {
    let rows = Vec::from_iter(rows.split(" / "));
    format!("[[page]]\nname = '{name}'\n{keys}\nrows = {rows:?}\n")
}

/// Returns a display on which `animate` has set up these tables, and has ended.
fn with_tables(size: &str, tables: &str) -> Lcd {
    let lcd = Lcd::with(&format!("[display]\nsize = '{size}'\n{PINS}backlight = 4\n{tables}"));
    lcd.run("print idle ; animate --for 1ms");
    lcd
}

fn send(lcd: &Lcd, json: &str) -> Seen {
    lcd.pipe(json, "set --into d")
}

#[test]
fn page_next_and_prev_step_through_the_screens_of_a_list() {
    let lcd = with_tables("16x4", &page("l", "each = 'd'\ntitle = 'Top'", "{@item}={.}"));
    lcd.run("page next").shows("idle|||");
    send(&lcd, "[10, 11, 12, 13]").shows("idle|||");
    lcd.run("page next").shows("Top|0=10|1=11|2=12");
    lcd.run("page next").shows("Top|3=13||");
    assert!(lcd.run("show").0.ends_with("page l, screen 2 of 2\n"));
    lcd.run("page next").shows("idle|||");
    lcd.run("show --page l").shows("Top|0=10|1=11|2=12");
    lcd.run("page prev").shows("Top|3=13||");
    lcd.run("page prev").shows("Top|0=10|1=11|2=12");
}

#[test]
fn a_list_that_is_alone_starts_again_after_its_last_screen() {
    let lcd = Lcd::with(&format!("[motion]\npage = '30ms'\n{}", page("l", "each = 'd'", "{.}")));
    send(&lcd, "[1, 2, 3]");
    let mut animate = lcd.start("animate");
    ["1|2", "3|", "1|2"].into_iter().for_each(|rows| animate.comes_to_show(rows));
    drop(animate);
    let mut seen = ["page next", "page next"].map(|line| lcd.run(line).frames().remove(0));
    seen.sort();
    assert_eq!(seen, ["1|2", "3|"]);
}

#[test]
fn a_list_that_changes_while_it_is_shown_leaves_no_old_row() {
    let lcd = with_tables("16x2", &page("l", "each = 'd'", "<{.}>"));
    send(&lcd, "[1, 2, 3, 4, 5]");
    lcd.run("page show l ; page next ; page next").shows("<5>|");
    send(&lcd, "[1, 2, 3, 4, 5, 6]").shows("<5>|<6>");
    send(&lcd, "[7, 8, 9]").shows("<9>|");
    send(&lcd, "[]").shows("idle|");
    lcd.run("page show l").shows("idle|");
    assert!(lcd.run("show --page l").0.ends_with("page l, no items\n"));
    lcd.run("clear ; set --expire 50ms d.a=1").shows("<1>|");
    wait_until(|| lcd.run("set other=1").frames() == ["|"]);
}

#[test]
fn a_condition_chooses_the_items_before_the_limit_does() {
    let keys = "each = 'd'\nlimit = 2\nwhen = '.use > {most} and @item != swap'";
    let lcd = with_tables("16x4", &page("full", keys, "{@item} {.use}"));
    lcd.run("set d.a.use=10 d.b.use=95 d.c.use=85 d.swap.use=99 d.z.use=91").shows("idle|||");
    lcd.run("set most=90").shows("b 95|z 91||");
    lcd.run("set most=80").shows("b 95|c 85||");
    lcd.run("page set full --when '@item = a'").shows("a 10|||");
    lcd.refuses("page set main --when '@item = a'", "only for an item");
    lcd.run("page set full --when 'most = 1'").shows("idle|||");
}

#[test]
fn filters_and_styles_work_on_members_and_on_parallel_lists() {
    let rows = "{.a|divide .b}{.x|or d.names.@item}{.a:4|bar 0...b}";
    let lcd = with_tables("16x2", &page("l", "each = 'd.list'", rows));
    send(&lcd, r#"{"list": [{"a": 2, "b": 4}, {"a": 3, "b": 3, "x": "X"}], "names": ["N"]}"#);
    lcd.run("page show l").shows("0.5N██|1X████");

    let lcd = with_tables("16x4", &page("l", "each = 'd'", "{.|big}"));
    send(&lcd, "[1, 7, 4]");
    let expected = |rows: &str| Lcd::sized("16x4").run(&format!("set a=1 b=7 c=4 ; layout {rows}"));
    assert_eq!(lcd.run("page show l").frames(), expected("{a|big} ' ' {b|big}").frames());
    assert_eq!(lcd.run("page next").frames(), expected("{c|big}").frames());
}

#[test]
fn each_item_has_its_own_graph_even_while_it_is_not_shown() {
    let lcd = with_tables("8x2", &page("l", "each = 'd'", "{@item}{.:3|graph}"));
    for values in ["d.a=100 d.b=12 d.c=50", "d.b=25 d.c=100", "d.a=50 d.c=12"] {
        lcd.run(&format!("set {values}"));
    }
    lcd.run("page show l").shows("a █▄|b ▁▂");
    lcd.run("set --unset d.a").shows("b ▁▂|c▄█▁");
}

#[test]
fn scrolling_text_keeps_its_place_when_its_item_moves_to_another_row() {
    let tables = page("l", "each = 'd'", "{.|scroll}") + "[motion]\nstep = '100ms'\npause = '0s'";
    let lcd = with_tables("8x2", &tables);
    let long = "abcdefghijklmnopqrstuvwxyz".repeat(9);
    send(&lcd, &format!(r#"["first", "<{long}"]"#));
    lcd.run("clear ; page show l");
    lcd.start("animate").comes_to_show("first|cdefghij");
    let moved = lcd.run("show").frames()[0].replace("first|", "") + "|";
    send(&lcd, &format!(r#"["<{long}"]"#)).shows(&moved);
}

#[test]
fn the_stored_page_does_not_grow_with_its_list() {
    let size_with = |count| {
        let lcd = with_tables("16x2", &page("l", "each = 'd'", "{.}é{.|graph}"));
        send(&lcd, &format!("{:?}", vec![5; count]));
        assert!(lcd.run("page show l").frames()[0].starts_with("5é"));
        std::fs::metadata(lcd.state_file()).unwrap().len()
    };
    assert!(size_with(20) + 50 > size_with(1000));
}

#[test]
fn a_name_with_a_dot_is_an_ordinary_name_outside_a_list() {
    let lcd = with_tables("16x2", &page("p", "when = '.to = Rome'", "{.to}"));
    lcd.run("set .to=Rome").shows("Rome|");
    lcd.refuses("layout {a.@item}", "only for an item");
}

#[test]
fn a_mistake_in_a_list_or_a_pop_up_names_its_cause() {
    for (keys, rows, says) in [
        ("title = ['a']", "a", "only for a list"),
        ("limit = 2", "a", "only for a list"),
        ("", "{@item}", "each = "),
        ("each = '{d}'", "a", "not the name of a list"),
        ("on_change = true", "a", "not the name of a value"),
        ("each = 'd'\nlimit = 0", "a", "from 1"),
        ("each = 'd'\ntitle = 1", "a", "not a list of rows"),
        ("each = 'd'\ntitle = ['{.to}']", "a", "belongs to no item"),
        ("each = 'd'\ntitle = ['a']", "b / c", "no such row"),
        ("each = 'd'\ntitle = ['a']", "{.|big}", "big digits need"),
        ("each = 'd'", "{@ip(@item)}", "built-in value cannot"),
        ("each = 'd'", "{rain@item}", "a whole part"),
        ("each = 'd'\non_change = '.to'", "a", "cannot refer to an item"),
        ("on_change = []", "a", "1 to 16"),
        ("on_change = 'a, b'", "a", "each name alone"),
        ("on_change = '@tmep'", "a", "@temp?"),
        ("backlight = 'pink'", "a", "orange"),
    ] {
        Lcd::with(&page("p", keys, rows)).refuses("animate", says);
    }
    Lcd::with(&page("main", "on_change = 'a'", "a")).refuses("animate", "cannot be a pop-up");
}

#[test]
fn a_pop_up_needs_a_change_between_two_set_values() {
    let keys = "on_change = ['v', 'mode']\nduration = '1h'\nwhen = 'v != 0'";
    let lcd = with_tables("16x2", &page("pop", keys, "Volume {v}"));
    lcd.run("set v=1 ; set v=1 ; set --unset v ; set v=2 mode=a ; page next").shows("idle|");
    lcd.run("set v=3").shows("Volume 3|");
    assert_eq!(lcd.json()["page"], "pop");
    lcd.run("page next").shows("idle|");
    lcd.run("set mode=b").shows("Volume 3|");
    lcd.run("alert Fire ; set v=4").shows("Fire|");
    lcd.run("alert --clear").shows("Volume 4|");
    lcd.run("set v=0").shows("idle|");
    lcd.run("set v=5 ; page show main").shows("idle|");
}

#[test]
fn a_pop_up_ends_although_the_pages_do_not_rotate() {
    let pop_up = page("pop", "on_change = 'd.0'\neach = 'd'\nduration = '200ms'", "{.}");
    let lcd = with_tables("16x2", &(pop_up + "[motion]\npage = 'never'"));
    let mut animate = lcd.start("animate");
    animate.comes_to_show("idle|");
    send(&lcd, "[1]");
    send(&lcd, "[2, 3, 4]");
    ["2|3", "4|", "idle|"].into_iter().for_each(|rows| animate.comes_to_show(rows));
}

#[test]
fn a_page_has_its_colour_unless_something_else_decides() {
    let board = "[display]\nsize = '16x2'\n[i2c]\nboard = 'grove-v4'\n";
    let lcd = Lcd::with(&(board.to_owned() + &page("p", "backlight = 'red'", "a")));
    lcd.run("print idle ; backlight blue ; animate --for 1ms");
    assert!(lcd.run("show --page p").0.contains("backlight red"));
    for (line, colour) in [
        ("page show p", "red"),
        ("alert Fire", "blue"),
        ("alert --clear", "red"),
        ("backlight off", "off"),
        ("backlight green", "red"),
        ("page next", "green"),
    ] {
        assert!(lcd.run(line).0.ends_with(&format!("backlight {colour}\n")), "{line}");
    }
}

#[test]
fn doctor_counts_the_items_and_finds_misspelt_names() {
    let tables = page(
        "a",
        "each = 'trains'\nwhen = '.late != limit'",
        "{.destinatoin} / {late}{trians.@item.late}",
    ) + &page("e", "on_change = 'limti'", "{.name}")
        + &page("f", "when = 'a = \"{limit}\"'", "x")
        + &page("g", "when = 'used < {size}'", "x")
        + &page("h", "when = 'used < {@time}'", "x")
        + &page("b", "each = 'trians'", "{.}")
        + &page("c", "on_change = 'trains'", "x")
        + &page("d", "when = 'room != limit'", "x");
    let lcd = with_tables("16x2", &tables);
    lcd.run("set used=900M size=2G limit=5 trains.0.late=1 trains.0.destination=Rome trains.1.destination=Bern");
    let report = lcd.run("doctor").0;
    for part in [
        "the list trains has 2 items, of which the page shows 1",
        "did you mean {.destination}?",
        "did you mean each = 'trains'?",
        "trains is a list",
        "did you mean {.late}?",
        "did you mean {trains.@item.late}?",
        "only if the page has a line such as each",
        "did you mean limit instead of limti?",
        "write {limit} without quotes",
        "different units",
        "not both numbers or both times",
    ] {
        assert!(report.contains(part), "{part}: {report}");
    }
    assert_eq!(report.matches("write {limit} to compare").count(), 2, "{report}");
}

#[test]
fn a_row_that_a_user_has_written_hides_no_item() {
    let lcd = with_tables("16x2", &page("l", "each = 'd'", "{.}"));
    send(&lcd, "[1, 2, 3]");
    lcd.run("print --page l --row 1 mine ; page show l").shows("1|mine");
    lcd.run("page next").shows("2|mine");
}

#[test]
fn a_list_that_pops_up_starts_again_and_a_key_then_continues_the_list_under_it() {
    let pop_up = page("pop", "each = 'd'\non_change = 'v'\nduration = '1h'", "pop {.}");
    let lcd = with_tables("16x2", &(page("l", "each = 'd'", "{.}") + &pop_up));
    send(&lcd, "[1, 2, 3]");
    lcd.run("page show l ; set v=1 ; set v=2 ; page next").shows("pop 3|");
    lcd.run("set v=3").shows("pop 1|pop 2");
    lcd.run("page next ; page next").shows("3|");
}

#[test]
fn a_hidden_list_that_is_the_last_resort_stays_on_one_screen() {
    let lcd = Lcd::with(&page("main", "each = 'd'\nwhen = 'x = 1'", "{.}"));
    send(&lcd, "[1, 2, 3]");
    assert!(!lcd.run("animate --for 200ms").frames().contains(&"3|".into()));
}

#[test]
fn a_pop_up_ends_even_if_its_stored_list_seems_endless() {
    let lcd =
        with_tables("16x2", &page("pop", "each = 'd'\non_change = 'v'\nduration = '1h'", "{.}"));
    lcd.run("set d.0=a v=1 ; set v=2").shows("a|");
    let mut state: serde_json::Value =
        serde_json::from_slice(&std::fs::read(lcd.state_file()).unwrap()).unwrap();
    state["scene"]["pop_up"]["ends_at"] = 0.into();
    let layer = &mut state["scene"]["layers"][1];
    layer["canvas"]["list"]["count"] = u32::MAX.into();
    layer["content"]["page"]["settings"]["duration"] = 0.into();
    std::fs::write(lcd.state_file(), state.to_string()).unwrap();
    lcd.run("set other=1").shows("idle|");
}
