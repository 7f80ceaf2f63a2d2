//! The values that layouts show: what a value is, where it comes from, and how it is stored.

pub mod built_in;
mod condition;
mod entries;
mod history;
pub mod input;
mod list;
mod lookup;
mod name;
mod spelling;
mod store;
mod timestamp;
mod update;
mod value;

pub use condition::{Condition, any_holds};
pub use entries::Entries;
pub use history::History;
pub use list::{Item, Selection, needs_item, refers_to_item};
pub use lookup::Lookup;
pub use name::{check_name, is_valid_name, read_name, refuse_item};
pub use store::{Limit, MAX_VALUES, Values};
pub use timestamp::LocalTime;
pub use update::{MAX_VALUE_LENGTH, Update};
pub use value::{AmountUnit, Kind, Value};
