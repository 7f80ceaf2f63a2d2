//! Tests of behaviour that only I2C boards have.

use super::actions::{Edit, *};
use super::*;
use crate::backlight::Setting;
use crate::transport::Fault;

#[test]
fn a_transfer_may_fail_at_any_byte_and_the_plug_may_come_loose() {
    for board in ["pcf8574", "mcp23008", "adafruit-plate", "grove-v5"] {
        let mut fixture = Fixture::new(&board_config(board));
        fixture.command(Edit::Switch { display: true, backlight: Setting::Color([255, 0, 0]) });
        fixture.command(Edit::field(0, "kept é"));
        for byte in 1.. {
            fixture.module().inject(Fault::Kill(byte));
            let went_through = fixture.act(&Action::Command(Edit::field(1, "interrupted"))).is_ok();
            match byte % 3 {
                0 => fixture.module().inject(Fault::PowerCycle),
                _ => fixture.module().disarm(),
            }
            fixture.command(Edit::field(1, "after"));
            fixture.assert_display_matches_state();
            assert_eq!(fixture.visible_rows(), ["kept é", "after"], "{board}, byte {byte}");
            if went_through {
                assert!(byte > 60, "{board}");
                break;
            }
        }
    }
}

#[test]
fn an_mcp23017_is_left_as_other_programs_expect_it() {
    const IODIR: usize = 0;
    const IOCON: usize = 5;
    const GPPU: usize = 6;
    const OLAT: usize = 10;
    let ports_after = |board, relays: u8| {
        let mut fixture = Fixture::new(&board_config(board));
        let port_b = &mut fixture.module().board.as_mut().unwrap().ports[1];
        (port_b[IODIR], port_b[OLAT]) = (!relays, relays);
        fixture.command(Edit::field(0, "text"));
        assert_eq!(fixture.visible_rows(), ["text", ""]);
        fixture.module().board.as_ref().unwrap().ports
    };
    let [a, _] = ports_after("adafruit-plate", 0);
    assert_eq!([a[IODIR] & 0x1F, a[GPPU] & 0x1F, a[IOCON]], [0x1F, 0x1F, 0]);
    let [_, b] = ports_after("mcp23017", 0x41);
    assert_eq!([b[IODIR], b[OLAT]], [!0x41, 0x41]);
}

#[test]
fn the_plates_buttons_can_be_read_at_any_moment() {
    const IOCON: usize = 5;
    const BANK: u8 = 0x80;
    let mut fixture = Fixture::new(&board_config("adafruit-plate"));
    for byte in (1..400).step_by(7) {
        fixture.module().inject(Fault::Kill(byte));
        fixture.act(&Action::Command(Edit::field(0, "text"))).unwrap_err();
        assert_eq!(fixture.module().board.as_ref().unwrap().ports[0][IOCON] & BANK, 0);
    }
}
