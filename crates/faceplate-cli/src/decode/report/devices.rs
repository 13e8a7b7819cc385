//! What the report says of the devices on an I2C bus.

use super::causes::Findings;
use super::output::{Output, Time};
use crate::Result;
use crate::chip_name::ChipName;
use crate::decode::arguments::Arguments;
use crate::decode::play::{Device, I2cLog, is_usual_address};
use crate::decode::setup::{Bus, Setup, Start};

const ML9489_ADDRESSES: [u8; 2] = [0x32, 0x33];
/// As many addresses as a backpack can be strapped to, less the one that answers.
const SHORTEST_SCAN: usize = 7;
/// A driver that looks for a chip calls its address no more often than this.
const LONGEST_PROBE: u64 = 2;

/// Some of the addresses that were called, in order.
struct Called<'a>(Vec<(u8, &'a Device)>);

impl<'a> Called<'a> {
    fn among(log: &'a I2cLog, is_wanted: impl Fn(u8, &Device) -> bool) -> Option<Self> {
        let devices = log.devices.iter().map(|(&address, device)| (address, device));
        let devices: Vec<_> =
            devices.filter(|&(address, device)| is_wanted(address, device)).collect();
        (!devices.is_empty()).then_some(Self(devices))
    }

    fn calls(&self) -> u64 {
        self.0.iter().map(|(_, device)| device.calls).sum()
    }

    /// A scan of the bus calls long runs of addresses.
    fn addresses(&self) -> String {
        let runs = self.0.chunk_by(|this, next| this.0 + 1 == next.0).map(|run| match run {
            [(first, _), _, .., (last, _)] => format!("{first:#04X} to {last:#04X}"),
            _ => {
                Vec::from_iter(run.iter().map(|(address, _)| format!("{address:#04X}"))).join(", ")
            }
        });
        runs.collect::<Vec<_>>().join(", ")
    }

    /// A scan calls many addresses equally often, and the host then calls the display's again.
    fn without_scan(mut self) -> Self {
        let calls = || self.0.iter().map(|(_, device)| device.calls);
        let least = calls().min().unwrap_or(0);
        if self.0.len() >= SHORTEST_SCAN && calls().any(|calls| calls > least) {
            self.0.retain(|(_, device)| device.calls > least);
        }
        self
    }

    fn unanswered(&self) -> String {
        let devices =
            || self.0.iter().map(|(_, device)| device).filter(|device| device.unanswered > 0);
        let count: u64 = devices().map(|device| device.unanswered).sum();
        let first = Time(devices().map(|device| device.first_unanswered_ns).min().unwrap_or(0));
        let (addresses, calls) = (self.addresses(), self.calls());
        format!(
            "nothing acknowledged the address {addresses} in {count} of {calls} call(s), first at {first}."
        )
    }
}

fn is_silent(device: &Device) -> bool {
    device.unanswered == device.calls
}

/// Counts what went to other addresses than the display's, and tells if that did not answer.
pub(super) fn find(log: &I2cLog, setup: &Setup, findings: &mut Findings) {
    let is_ml9489 = setup.hookup.bus == Bus::I2c;
    let is_own = |address| {
        if is_ml9489 { ML9489_ADDRESSES.contains(&address) } else { address == setup.address }
    };
    let displays = log.displays(None);
    let is_display = |address| displays.iter().any(|display| display.0 == address);
    let mut leave_out = |is_wanted: &dyn Fn(u8, &Device) -> bool, what: &str| {
        if let Some(others) =
            Called::among(log, |address, device| !is_own(address) && is_wanted(address, device))
        {
            let (calls, addresses) = (others.calls(), others.addresses());
            findings
                .left_out
                .push(format!("{calls} message(s) to {addresses} are left out, {what}"));
        }
    };
    leave_out(
        &|address, _| is_display(address),
        "where there is another display; --address chooses it",
    );
    leave_out(
        &|address, device| !is_display(address) && !is_silent(device),
        "where there is no display",
    );
    leave_out(&|_, device| is_silent(device), "where nothing acknowledged them");

    if let Some(own) =
        Called::among(log, |address, device| is_own(address) && device.unanswered > 0)
    {
        let advice = match is_ml9489 {
            true => {
                "The screens are those of a chip that heard them, as it would with SDAACK left open."
            }
            false => "The display missed those; look for a loose wire or a weak supply.",
        };
        // A host may call until the power-on reset is over, or try whether a module can be read.
        let is_harmless =
            own.0.iter().all(|(_, device)| device.missed == 0) && setup.start == Start::PowerOn;
        match is_harmless {
            true => findings
                .left_out
                .push(format!("{} No write was missed after the first answer.", own.unanswered())),
            false => findings.likely(format!("{} {advice}", own.unanswered())),
        }
    }
}

/// The whole report of an I2C bus on which no display was written to. It is a result if an
/// address that may be the display's did not answer, and otherwise a refusal.
pub(crate) fn no_display(
    arguments: &Arguments,
    log: &I2cLog,
    is_crossed: bool,
    labels: &[String],
    output: &mut Output,
) -> Result {
    let [scl, sda] = log.lines.map(|bit| &labels[bit]);
    let answering =
        Called::among(log, |_, device| !is_silent(device)).map(|called| called.addresses());
    // Traffic of an unknown kind may be that of a display which works.
    let may_work =
        arguments.chip == ChipName::Ml9040 && log.devices.values().any(|device| device.has_traffic);
    let is_missing = |address, device: &Device| match arguments.address {
        Some(given) => given == address,
        None => !may_work || (is_usual_address(address) && device.calls > LONGEST_PROBE),
    };
    let Some(silent) =
        Called::among(log, |address, device| is_silent(device) && is_missing(address, device))
    else {
        let bus = format!("the I2C bus (SCL={scl} SDA={sda})");
        return Err(refusal(arguments, log, &bus).into());
    };
    let calls = Called::among(log, |_, _| true).map_or(0, |called| called.calls());
    output.note(format_args!(
        "I2C bus (SCL={scl} SDA={sda}); none of its {calls} message(s) reaches a display, so there \
         is no screen or picture"
    ));
    let advice = match answering {
        Some(others) => format!(
            "Only {others} answered. If the display is there, give the firmware that address."
        ),
        None => {
            "No other address answered. Check the address, the display's supply, and the wires."
                .into()
        }
    };
    let mut findings = Findings::default();
    findings.is_crossed = is_crossed;
    findings.likely(format!("{} {advice}", silent.without_scan().unanswered()));
    findings.print_causes(false, output)?;
    Ok(output.finish()?)
}

fn refusal(arguments: &Arguments, log: &I2cLog, bus: &str) -> String {
    let (capture, chip) = (arguments.capture.display(), arguments.chip);
    let displays = log.displays(None);
    let is_known = |address| displays.iter().any(|display| display.0 == address);
    let unknown = Called::among(log, |address, device| device.has_traffic && !is_known(address));
    let Some(unknown) = unknown.filter(|_| chip == ChipName::Ml9040) else {
        let called = Called::among(log, |_, _| true).map(|called| called.addresses());
        let own =
            if chip == ChipName::Ml9040 { "" } else { "; its own addresses are 0x32 and 0x33" };
        return format!(
            "{capture}: there is no traffic for an {chip} on {bus}, where the host calls {}{own}",
            called.unwrap_or_default()
        );
    };
    let silent = Called::among(log, |_, device| is_silent(device));
    let silent = silent
        .map(|silent| format!("\nthe host also calls {}, with no answer", silent.addresses()));
    format!(
        "{capture}: on {bus}, the traffic to {} is of a kind that decode does not know, so it cannot \
         tell whether a display works\nit knows PCF8574 and MCP23008 backpacks, and Grove, AiP31068 \
         and ST7032 modules; for one of those, give --address, and --wiring \
         if that is unusual{}",
        unknown.addresses(),
        silent.unwrap_or_default()
    )
}
