use std::cell::RefCell;
use std::rc::Rc;

use super::uapi::{LineInfo, Uapi};
use super::*;

/// A fake kernel that records each call.
#[derive(Clone, Default)]
struct Calls(Rc<RefCell<Vec<&'static str>>>);

impl Uapi for Calls {
    fn line_info(&mut self, _: u32) -> io::Result<LineInfo> {
        Ok(LineInfo { name: String::new(), holder: Some(CONSUMER.into()), is_output: true })
    }

    fn request(&mut self, _: &[u32], _: Option<u8>) -> io::Result<Box<dyn LineRequest>> {
        Ok(Box::new(self.clone()))
    }
}

impl LineRequest for Calls {
    fn set(&self, _: u8) -> io::Result<()> {
        self.0.borrow_mut().push("set");
        Ok(())
    }

    fn get(&self) -> io::Result<u8> {
        self.0.borrow_mut().push("get");
        Ok(0)
    }
}

fn enable_on(label: &str, calls: &Calls) -> GpioPins {
    let chip = Chip {
        path: "/dev/gpiochip0".into(),
        name: "gpiochip0".into(),
        label: label.into(),
        lines: 54,
        has_v1: true,
        node: crate::transport::node::Node::at("/dev/gpiochip0".as_ref()),
        uapi: Box::new(calls.clone()),
    };
    let lines = vec![Line { name: "e", label: "E".into(), wire: Wire::Enable, offset: 24 }];
    GpioPins::new(chip, lines, false, WaitStrategy::Spin)
}

#[test]
fn only_a_pi_5_has_each_edge_of_e_read_back() {
    for (label, wanted) in [("pinctrl-rp1", "set get set get"), ("pinctrl-bcm2711", "set set")] {
        let calls = Calls::default();
        let mut pins = enable_on(label, &calls);
        [0, 1, 0].into_iter().for_each(|level| pins.drive(Wire::Enable, level).unwrap());
        assert_eq!(calls.0.borrow().join(" "), wanted);
    }
}
