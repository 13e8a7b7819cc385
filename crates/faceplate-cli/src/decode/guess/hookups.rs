//! Which channels of a capture are the lines of which bus.

use crate::decode::arguments::Arguments;
use crate::decode::setup::{Bus, Hookup, Lines};
use crate::{Result, quoted};

/// What people call a line, besides its own name.
fn usual_names(line: &str) -> Vec<String> {
    let names: &[&str] = match line {
        "CS" => &["NCS", "CSN", "CSB", "SS", "NSS", "CE", "ENABLE", "SELECT"],
        "CP" | "CLOCK" => &["CP", "CLOCK", "CLK", "SCK", "SCLK", "SRCLK", "SHCP"],
        "DIO" | "DATA" => &["DIO", "DATA", "DI", "DIN", "DAT", "MOSI", "COPI", "SDI", "SER", "DS"],
        "LOAD" | "LATCH" => {
            &["LOAD", "LATCH", "LAT", "LD", "LE", "STB", "RCLK", "STCP", "CS", "SS", "ENABLE"]
        }
        "RESET" => &["RST", "RES", "NRESET", "NRST", "RESETB", "RESETN"],
        "SCL" => &["SCK", "CLK", "CLOCK"],
        "SDA" => &["DATA"],
        "RS" => &["A0", "DC", "REGISTERSELECT"],
        "RW" => &["RNW", "READWRITE"],
        "E" => &["EN", "ENABLE", "E1", "EN1"],
        "E2" => &["EN2"],
        _ => &[],
    };
    let data = line
        .strip_prefix("DB")
        .into_iter()
        .flat_map(|bit| [format!("D{bit}"), format!("DATA{bit}")]);
    [line].iter().chain(names).map(|&name| name.into()).chain(data).collect()
}

/// A channel's name without case, signs such as the `/` of `R/W`, or a prefix such as `LCD_`.
fn plain(name: &str) -> String {
    let name: String =
        name.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_uppercase();
    let bare = ["LCD", "SPI", "I2C"].iter().find_map(|prefix| name.strip_prefix(prefix));
    bare.unwrap_or(&name).into()
}

/// Returns the channels to read, and each bus that they could be.
pub(crate) fn hookups(
    arguments: &Arguments,
    names: &[String],
) -> Result<(Vec<usize>, Vec<Hookup>)> {
    let (chip, capture) = (arguments.chip, arguments.capture.display());
    let buses = Bus::of(chip).iter().filter(|&&bus| arguments.bus.is_none_or(|given| given == bus));
    let buses: Vec<(Bus, Lines)> = buses.map(|&bus| (bus, bus.lines(chip))).collect();
    let present: Vec<String> = names.iter().take(64).map(|name| quoted(name)).collect();
    let present = present.join(", ");

    let mut given = Vec::new();
    for (line, channel) in &arguments.channel {
        let lines =
            buses.iter().flat_map(|(_, (needed, optional))| [*needed, &optional.concat()].concat());
        let mut lines: Vec<&str> = lines.collect();
        lines.sort_unstable();
        lines.dedup();
        let exact = lines.iter().find(|known| **known == plain(line));
        let line = *exact
            .or_else(|| lines.iter().find(|known| usual_names(known).contains(&plain(line))))
            .ok_or_else(|| format!("the {chip} has no line {line}; it has {}", lines.join(", ")))?;
        let named = |name: &str| names.iter().position(|other| plain(other) == plain(name));
        let exact = names.iter().position(|name| name == channel);
        // A number alone is `D3` in sigrok and `Channel 3` in Saleae Logic.
        let found = exact.or_else(|| {
            ["", "D", "Channel"].iter().find_map(|prefix| named(&format!("{prefix}{channel}")))
        });
        let found = found.ok_or_else(|| {
            format!("{capture}: there is no channel {channel:?}; its channels are {present}")
        })?;
        given.push((line, found));
    }

    let (mut channels, mut hookups, mut nearest) =
        (Vec::new(), Vec::new(), None::<(usize, Vec<&str>)>);
    for (bus, (needed, optional)) in buses {
        let find = |line: &'static str| {
            let is_free = |channel: &usize| given.iter().all(|(_, taken)| taken != channel);
            let by_name = |wanted: &String| {
                (0..names.len()).filter(is_free).find(|&at| plain(&names[at]) == *wanted)
            };
            let by_flag =
                given.iter().rfind(|(given, _)| *given == line).map(|&(_, channel)| channel);
            Some((line, by_flag.or_else(|| usual_names(line).iter().find_map(by_name))?))
        };
        let missing: Vec<&str> =
            needed.iter().copied().filter(|line| find(line).is_none()).collect();
        if !missing.is_empty() {
            let found = needed.len() - missing.len();
            nearest = nearest.filter(|(most, _)| *most >= found).or(Some((found, missing)));
            continue;
        }
        let groups = [&needed].into_iter().chain(optional);
        let found =
            groups.filter_map(|group| group.iter().copied().map(find).collect::<Option<Vec<_>>>());
        let mut bit = |channel| {
            channels.iter().position(|&other| other == channel).unwrap_or_else(|| {
                channels.push(channel);
                channels.len() - 1
            })
        };
        hookups.push(Hookup {
            bus,
            lines: found.flatten().map(|(line, channel)| (line, bit(channel))).collect(),
        });
    }
    match nearest.filter(|_| hookups.is_empty()) {
            None => Ok((channels, hookups)),
            Some((_, missing)) => Err(format!(
                "{capture}: no channel is named for {}; its channels are {present}. Say which is which, as in --channel {}=NAME",
                missing.join(", "),
                missing[0]
            )
            .into()),
        }
}
