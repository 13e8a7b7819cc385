//! What the report ends with: why the display may be blank or wrong.

use std::io;

use super::output::Output;

#[derive(Clone, Default)]
pub(super) struct Findings {
    /// Notes that count what the output lacks.
    pub(super) left_out: Vec<String>,
    /// That is a fault only if the capture began at power-on, which it cannot tell.
    pub(super) lacks_start_up: bool,
    /// That is a fault only if the channels are named for the display's pins.
    pub(super) is_crossed: bool,
    /// The more basic first.
    likely: Vec<String>,
}

impl Findings {
    pub(super) fn likely(&mut self, cause: impl Into<String>) {
        self.likely.push(cause.into());
    }

    /// A cause that is to be printed before any other.
    pub(super) fn first(&mut self, cause: String) {
        self.is_crossed = false;
        self.likely.insert(0, cause);
    }

    pub(super) fn has_likely_cause(&self) -> bool {
        !self.likely.is_empty()
    }

    pub(super) fn print_causes(
        &self,
        has_broken_rules: bool,
        output: &mut Output,
    ) -> io::Result<()> {
        if self.is_crossed {
            output.line(
                "Possible cause: the lines carry each other's signals. If the channels are named for \
                 the display's own pins, its wires are crossed, and it gets none of this traffic.",
            )?;
        }
        if self.lacks_start_up {
            output.line(
                "Possible cause: the capture has no start-up sequence. That is no fault if the \
                 display was running before. If the capture began at power-on, the chip is never \
                 set up, and shows none of these screens.",
            )?;
        } else if self.likely.is_empty() && !self.is_crossed {
            let rules = if has_broken_rules { "the broken rules, " } else { "" };
            output.line(format_args!(
                "If the display does not show these screens, look to {rules}its contrast, its supply \
                 and its wires."
            ))?;
        }
        self.likely.iter().try_for_each(|cause| output.line(format_args!("Likely cause: {cause}")))
    }
}
