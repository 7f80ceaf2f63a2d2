//! The text of the notices that say why something does not appear on the display.

use crate::error::{Mistake, quote};
use crate::key::KeyUse;
use crate::scene::{Notice, Work};

pub const START_ANIMATE: &str = "run `lcdctl animate`, or enable lcdctl-animate.service";

/// Returns the cause and the advice as one line.
pub fn describe(notice: &Notice) -> String {
    let Mistake { problem, hint } = explain(notice);
    format!("{problem}; {hint}")
}

pub fn explain(notice: &Notice) -> Mistake {
    match notice {
        Notice::CoveredByAlert => {
            Mistake::new("an alert covers the display", "end it with `lcdctl alert --clear`")
        }
        Notice::CoveredByMenu => Mistake::new(
            "a menu covers the display",
            "choose an item, go back, or stop `lcdctl menu`",
        ),
        Notice::PageNotShown { page, has_turn } => Mistake::new(
            if *has_turn {
                format!("the page \"{page}\" is waiting for its turn")
            } else {
                format!("the page \"{page}\" is not the one that is shown")
            },
            format!("show it now with `lcdctl page show {page}`"),
        ),
        Notice::FalseCondition { page, condition } => Mistake::new(
            format!("the page \"{page}\" is hidden, because \"{condition}\" is false"),
            format!("remove the condition with `lcdctl page set {page} --when always`"),
        ),
        Notice::NoItems { page, list } => Mistake::new(
            format!(
                "the page \"{page}\" is skipped, because it has no items to show from \"{list}\""
            ),
            "`lcdctl doctor` says how many items the list has, and how many of them the page's condition chooses",
        ),
        Notice::DisplayOff => {
            Mistake::new("the display is switched off", "switch it on with `lcdctl display on`")
        }
        Notice::Paused => Mistake::new(
            "the rotation of the pages is paused",
            "press the `select` button to resume it, or restart `lcdctl animate`",
        ),
        Notice::StoppedCommand => Mistake::new(
            "a long-running command has not written to the display for several seconds",
            "if you have stopped it with Ctrl-Z, resume it with `fg` or end it",
        ),
        Notice::NoLongRunningCommand(work) => Mistake::new(
            match work {
                Work::Updating => "nothing keeps the clock and other built-in values up to date",
                Work::Scrolling => "nothing scrolls the text that does not fit",
                Work::Paging => "nothing shows the items of the list that do not fit",
                Work::Expiry => {
                    "nothing updates the display when a value, a page, an alert or a setting expires"
                }
            },
            START_ANIMATE,
        ),
        Notice::MisspeltName { page, name, meant } => Mistake::new(
            format!("the page \"{page}\" uses {{{name}}}, which is not set"),
            format!("did you mean {{{meant}}}? `lcdctl set --list` shows the names"),
        ),
        Notice::MemberWithoutList { page, name } => Mistake::new(
            format!("the page \"{page}\" uses {{{name}}}, which is not set"),
            "a name that begins with a dot means a member of an item only if the page has a line such as each = 'disks'",
        ),
        Notice::UnusedName { page, name, used } => Mistake::new(
            format!("no layout uses \"{name}\", but the page \"{page}\" uses {{{used}}}"),
            format!(
                "if they are the same value, change the layout or run `lcdctl set {used}=VALUE`"
            ),
        ),
        Notice::HiddenBuiltIn { name } => Mistake::new(
            format!("the JSON key \"{name}\" hides the built-in value that a layout uses"),
            format!(
                "write {{@{name}}} in the layout, or run `lcdctl set --unset {name}` and read the JSON with `set --into NAME`"
            ),
        ),
        Notice::ExpiresIntoBuiltIn { name } => Mistake::new(
            format!(
                "when \"{name}\" expires, layouts and conditions will use the built-in value @{name} in its place"
            ),
            format!("to get -- instead, choose another name, such as my.{name}"),
        ),
        Notice::AmbiguousNumber { name, text, numbers: [small, large] } => Mistake::new(
            format!(
                "the value \"{name}\" has no number, because its comma is ambiguous: {} could be {small} or {large}",
                quote(text)
            ),
            "send it in one of these two forms; many programs do that if you run them with LC_ALL=C",
        ),
        Notice::CutText { page, row } => Mistake::new(
            format!("the text on row {row} of the page \"{page}\" does not fit, and is cut"),
            "shorten it, or store it with `lcdctl set NAME=TEXT` and show it with {NAME|scroll}",
        ),
        Notice::SimulatorKeys(key_use) => Mistake::new(
            "the simulator uses your keyboard instead of buttons",
            match key_use {
                KeyUse::Menu => "the arrow keys move, Enter chooses, and Esc cancels",
                KeyUse::Script(_) => "use the arrow keys, Enter for select, and Esc for back",
                KeyUse::Rotation => {
                    "the arrow keys change the page, Enter pauses, and Ctrl-C ends the command"
                }
            },
        ),
    }
}
