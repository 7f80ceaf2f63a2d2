//! The filters that calculate with a value's number.

use std::rc::Rc;

use super::{Argument, Parsed};
use crate::values::{Kind, Value};

pub fn multiply(argument: &mut Argument) -> Parsed {
    with_operand(argument, |number, factor| number * factor)
}

pub fn divide(argument: &mut Argument) -> Parsed {
    with_operand(argument, |number, divisor| number / divisor)
}

pub fn add(argument: &mut Argument) -> Parsed {
    with_operand(argument, sum)
}

pub fn fahrenheit(argument: &mut Argument) -> Parsed {
    argument.require_none()?;
    argument.uses_number = true;
    Ok(Rc::new(|celsius, _| finite(sum(celsius?.number()? * 1.8, 32.0))))
}

fn with_operand(argument: &mut Argument, calculate: fn(f64, f64) -> f64) -> Parsed {
    let operand = argument.operand()?;
    Ok(Rc::new(move |value, lookup| {
        let value = value?;
        let number = match value.kind {
            // The result of an earlier filter is not rounded, so that a third of 10, times 3, is 10.
            Kind::Number(number) => number,
            _ => value.number()?,
        };
        finite(calculate(number, operand.number(lookup)?))
    }))
}

/// A division by zero or an overflow gives an unset value.
fn finite(number: f64) -> Option<Value> {
    number.is_finite().then(|| Value::from(number))
}

/// Keeps only the decimals that are exact in both numbers. Otherwise 273.25 - 273.15 would be
/// 0.10000000000002.
fn sum(a: f64, b: f64) -> f64 {
    // `log10` would link the C maths library, which costs every command 300 KiB of memory.
    let larger = format!("{:e}", a.abs().max(b.abs()));
    let exponent: i32 =
        larger.rsplit('e').next().and_then(|digits| digits.parse().ok()).unwrap_or(0);
    let decimals = (f64::DIGITS as i32 - 1 - exponent).max(0) as usize;
    format!("{:.decimals$}", a + b).parse().unwrap_or(a + b)
}
