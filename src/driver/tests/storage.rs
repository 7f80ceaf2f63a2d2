use std::os::unix::fs::{PermissionsExt, symlink};

use super::actions::*;
use super::*;

fn use_places(bench: &mut Bench, places: Vec<Place>) {
    bench.display.store = Store::new("lcd", places, None);
}

#[test]
fn a_name_that_others_could_write_to_is_passed_over() {
    let mut bench = Bench::common();
    let root = bench.folder.path().to_owned();
    let [open_to_all, link, elsewhere] =
        ["lcdctl", "lcdctl.1", "elsewhere"].map(|name| root.join(name));
    for folder in [&open_to_all, &elsewhere] {
        fs::create_dir(folder).unwrap();
    }
    fs::set_permissions(&open_to_all, fs::Permissions::from_mode(0o777)).unwrap();
    symlink(&elsewhere, link).unwrap();
    use_places(&mut bench, vec![Place::Contested(open_to_all.clone())]);

    bench.command(Edit::field(0, "one"));
    assert_eq!(fs::read_dir(&elsewhere).unwrap().count(), 0);
    fs::remove_dir(&open_to_all).expect("nothing was written there");
    bench.command(Edit::field(1, "two"));
    assert_eq!(bench.glass(), ["one", "two"]);
}

#[test]
fn links_in_the_folder_are_not_followed() {
    let mut bench = Bench::common();
    let victim = bench.folder.path().join("victim");
    fs::write(&victim, "precious").unwrap();
    for name in ["lcd.json", "lcd.next"] {
        symlink(&victim, bench.folder.path().join(name)).unwrap();
    }
    bench.command(Edit::field(0, "safe"));
    assert_eq!(bench.glass(), ["safe", ""]);
    assert_eq!(fs::read_to_string(victim).unwrap(), "precious");
}

#[test]
fn the_newest_copy_wins_and_the_stale_one_goes() {
    let mut bench = Bench::common();
    let folders = ["first", "second"].map(|name| bench.folder.path().join(name));
    use_places(&mut bench, vec![Place::Fixed(folders[1].clone())]);
    bench.command(Edit::field(0, "stale"));
    let stale = fs::read(folders[1].join("lcd.json")).unwrap();
    bench.command(Edit::field(0, "newest"));
    fs::create_dir(&folders[0]).unwrap();
    fs::set_permissions(&folders[0], fs::Permissions::from_mode(0o700)).unwrap();
    fs::write(folders[0].join("lcd.json"), stale).unwrap();

    use_places(&mut bench, folders.clone().map(Place::Fixed).into());
    bench.command(Edit::field(1, "next"));
    assert_eq!(bench.glass(), ["newest", "next"]);
    assert!(!folders[0].join("lcd.json").exists());
}

#[test]
fn a_state_that_cannot_be_written_moves_no_pin_and_loses_nothing() {
    let mut bench = Bench::common();
    bench.command(Edit::field(0, "kept"));
    let obstacle = bench.folder.path().join("lcd.next");
    fs::create_dir(&obstacle).unwrap();
    bench.module().disarm();
    let problem = bench.act(&Action::Command(Edit::field(0, "lost"))).unwrap_err();
    assert_eq!((crate::error::status(&problem), bench.module().bench.writes), (1, 0));

    fs::remove_dir(obstacle).unwrap();
    bench.command(Edit::field(1, "later"));
    assert_eq!(bench.glass(), ["kept", "later"]);
}

#[test]
fn a_running_command_trusts_whoever_udev_lets_in_later() {
    let mut bench = Bench::common();
    let [node, users] = ["gpiochip0", "users"].map(|name| bench.folder.path().join(name));
    let set_mode =
        |path, mode| fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
    fs::write(&node, "").unwrap();
    bench.display.store = Store::new("lcd", vec![Place::Fixed(users.clone())], Some(&node));
    bench.command(Edit::field(1, "from a user"));
    set_mode(&users, 0o777);

    set_mode(&node, 0o600);
    assert_eq!(bench.view().screen.row_text(1).trim(), "");
    set_mode(&node, 0o666);
    bench.act(&Action::Frame(Edit::field(0, "booting"))).unwrap();
    assert_eq!(bench.glass(), ["booting", "from a user"]);
}
