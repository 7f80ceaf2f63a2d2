//! Stores the state of a display between commands, and queues the commands that change it.

mod directory;
mod format;
pub mod lease;
pub mod lock;
mod store;
mod stored;
mod values_file;
mod watcher;

pub use directory::Location;
pub use format::{DeviceState, Unreadable};
pub use lease::{Lease, RootLease};
pub use store::{Pending, Store};
pub use stored::Stored;
pub use watcher::StateWatcher;
