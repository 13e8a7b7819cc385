//! Which channels are the lines of which bus, as far as `--channel` and their names tell.

use std::collections::BTreeMap;

use super::names::{Fit, Mention, channels_called, is_name_of, mentions, plain};
use crate::capture::{Capture, Channel, Signal};
use crate::decode::arguments::Arguments;
use crate::decode::setup::{Bus, HIGH_DATA, Hookup, LOW_DATA};
use crate::{Result, quoted};

/// For each bus, the closest so many ways to name its lines are tried.
const MOST_HOOKUPS: usize = 8;
/// Channels without a telling name are read as well, up to so many in all.
const MOST_WITH_SPARES: usize = 32;
const MOST_LISTED: usize = 64;

/// Some lines, and a channel for each.
#[derive(Clone, Default)]
struct Choice<'a> {
    lines: Vec<(&'static str, Channel<'a>)>,
    looseness: usize,
}

/// The lines of a bus that `--channel` gives, each with the channels that it may mean.
type Given<'a> = BTreeMap<&'static str, Vec<Channel<'a>>>;

/// What is known of the channels before any sample is read.
pub(crate) struct Hookups<'a> {
    signals: &'a [Signal],
    /// Those to read: a sample has a bit for each.
    pub(crate) channels: Vec<Channel<'a>>,
    /// How many of them, from the first on, are most likely lines.
    pub(crate) likely: usize,
    /// The buses that have a name for each line, the closest first.
    pub(super) named: Vec<Hookup>,
    /// Each bus that it may be, with only the lines that `--channel` gives.
    pub(super) given: Vec<Hookup>,
}

fn all_lines(arguments: &Arguments, buses: &[Bus]) -> Vec<&'static str> {
    let lines = buses.iter().map(|bus| bus.lines(arguments.chip));
    let mut lines: Vec<_> =
        lines.flat_map(|(needed, optional)| [needed, optional].concat()).collect();
    lines.sort_unstable();
    lines.dedup();
    lines
}

fn listed(signals: &[Signal]) -> String {
    let names = signals.iter().take(MOST_LISTED).map(|signal| quoted(&signal.name));
    let more = signals.len().checked_sub(MOST_LISTED + 1).map(|more| format!("{} more", more + 1));
    format!("its channels are {}", names.chain(more).collect::<Vec<_>>().join(", "))
}

/// The buses that have the most of the lines that `--channel` gives, each with those.
fn given_lines<'a>(arguments: &Arguments, signals: &'a [Signal]) -> Result<Vec<(Bus, Given<'a>)>> {
    let (chip, capture) = (arguments.chip, arguments.capture.display());
    let is_allowed = |bus: &Bus| arguments.bus.is_none_or(|given| given == *bus);
    let buses: Vec<Bus> = Bus::of(chip).iter().copied().filter(is_allowed).collect();
    let mut given: Vec<_> = buses.iter().map(|&bus| (bus, Given::new())).collect();
    for (name, channel) in &arguments.channel {
        let line_among = |buses: &[Bus]| {
            all_lines(arguments, buses).into_iter().find(|line| is_name_of(line, &plain(name)))
        };
        if line_among(&buses).is_none() {
            let lines = all_lines(arguments, &buses).join(", ");
            return Err(format!("the {chip} has no line {name}; it has {lines}").into());
        }
        let channels = channels_called(signals, channel);
        if channels.is_empty() {
            let present = listed(signals);
            return Err(format!("{capture}: there is no channel {channel:?}; {present}").into());
        }
        for (bus, given) in &mut given {
            given.extend(line_among(&[*bus]).map(|line| (line, channels.clone())));
        }
    }
    let most = given.iter().map(|(_, lines)| lines.len()).max();
    given.retain(|(_, lines)| Some(lines.len()) == most);
    Ok(given)
}

/// Finds the ways to give each line of one bus a channel.
struct Matcher<'a, 'b> {
    given: &'b Given<'a>,
    mentions: Vec<&'b Mention<'a>>,
}

impl<'a> Matcher<'a, '_> {
    /// A line that the bus can do without is also left out, unless a name clearly says it.
    fn choices(&self, line: &'static str, is_optional: bool) -> Vec<Choice<'a>> {
        let choice =
            |channel, fit| Choice { lines: vec![(line, channel)], looseness: fit as usize };
        if let Some(channels) = self.given.get(line) {
            return channels.iter().map(|&channel| choice(channel, Fit::OfTheDisplay)).collect();
        }
        let named = self.mentions.iter().filter(|mention| mention.line == line);
        let may_lack = is_optional && named.clone().all(|mention| mention.fit == Fit::Part);
        let lacking = may_lack.then(|| Choice { lines: vec![], looseness: Fit::Part as usize + 1 });
        named.map(|mention| choice(mention.channel, mention.fit)).chain(lacking).collect()
    }

    /// Four `lines` from the channels of `family` that are called `names`.
    fn nibble(
        &self,
        family: &[&Mention<'a>],
        lines: [&'static str; 4],
        names: [&str; 4],
    ) -> Option<Choice<'a>> {
        let mut choice = Choice::default();
        for (line, name) in lines.into_iter().zip(names) {
            let given = self.given.get(line).map(|channels| (channels[0], Fit::OfTheDisplay));
            let named = family.iter().find(|mention| mention.line == name);
            let (channel, fit) = given.or(named.map(|mention| (mention.channel, mention.fit)))?;
            choice.lines.push((line, channel));
            choice.looseness = choice.looseness.max(fit as usize);
        }
        Some(choice)
    }

    /// The data lines come from channels that are named alike, or failing that from any.
    fn data_choices(&self) -> Vec<Choice<'a>> {
        let mut families: BTreeMap<&str, Vec<&Mention<'a>>> = BTreeMap::new();
        for &mention in &self.mentions {
            families.entry(&mention.family).or_default().push(mention);
        }
        let is_given = |line| self.given.contains_key(line);
        let is_four_bits =
            HIGH_DATA.into_iter().all(is_given) && !LOW_DATA.into_iter().any(is_given);
        let choice = |family: &Vec<&Mention<'a>>| {
            let Some(mut high) = self.nibble(family, HIGH_DATA, HIGH_DATA) else {
                let low = self.nibble(family, HIGH_DATA, LOW_DATA)?;
                return Some(Choice { looseness: low.looseness + 1, ..low });
            };
            let low = self.nibble(family, LOW_DATA, LOW_DATA).filter(|_| !is_four_bits);
            high.lines.extend(low.into_iter().flat_map(|low| low.lines));
            Some(high)
        };
        let alike: Vec<_> = families.values().filter_map(choice).collect();
        let any = choice(&self.mentions)
            .filter(|any| alike.iter().all(|at| at.lines[..4] != any.lines[..4]));
        alike
            .into_iter()
            .chain(any.map(|any| Choice { looseness: any.looseness + 1, ..any }))
            .collect()
    }

    /// Adds lines to others, unless they need a channel twice. Lines of one bus are mostly in one
    /// scope.
    fn join(&self, so_far: &Choice<'a>, more: &Choice<'a>) -> Option<Choice<'a>> {
        let is_taken = |(line, channel): &(&str, Channel<'a>)| {
            !self.given.contains_key(line) && so_far.lines.iter().any(|other| other.1 == *channel)
        };
        let (lines, low_data) = more.lines.split_at(more.lines.len().min(4));
        let low_data = if low_data.iter().any(is_taken) { &[] } else { low_data };
        let scope = |choice: &Choice<'a>| Some(choice.lines.first()?.1.signal.path());
        let is_apart = scope(so_far).zip(scope(more)).is_some_and(|(this, that)| this != that);
        (!lines.iter().any(is_taken)).then(|| Choice {
            lines: [&so_far.lines, lines, low_data].concat(),
            looseness: so_far.looseness + more.looseness + usize::from(is_apart),
        })
    }

    fn closest(&self, (needed, optional): (&[&'static str], &[&'static str])) -> Vec<Choice<'a>> {
        let mut closest = vec![Choice::default()];
        for line in needed.iter().chain(optional) {
            let choices = match *line {
                "DB4" => self.data_choices(),
                data if data.starts_with("DB") => continue,
                _ => self.choices(line, optional.contains(line)),
            };
            let pairs =
                closest.iter().flat_map(|so_far| choices.iter().map(move |more| (so_far, more)));
            let mut joined: Vec<_> =
                pairs.filter_map(|(so_far, more)| self.join(so_far, more)).collect();
            joined.sort_by_key(|choice| choice.looseness);
            if joined.is_empty() && optional.contains(line) {
                continue;
            }
            closest.clear();
            for choice in joined {
                if closest.len() < MOST_HOOKUPS && closest.iter().all(|at| at.lines != choice.lines)
                {
                    closest.push(choice);
                }
            }
        }
        closest
    }
}

impl<'a> Hookups<'a> {
    pub(crate) fn new(arguments: &Arguments, signals: &'a [Signal]) -> Result<Self> {
        let buses = given_lines(arguments, signals)?;
        let mentions = mentions(signals, &all_lines(arguments, Bus::of(arguments.chip)));
        let mut named = Vec::new();
        for (bus, given) in &buses {
            let is_free = |at: &&Mention<'a>| given.values().all(|taken| taken[..] != [at.channel]);
            let matcher = Matcher { given, mentions: mentions.iter().filter(is_free).collect() };
            let choices = matcher.closest(bus.lines(arguments.chip)).into_iter();
            named.extend(choices.enumerate().map(|(place, choice)| (place, *bus, given, choice)));
        }
        // Each bus has its closest read before any has its second.
        named.sort_by_key(|&(place, ..)| place);

        let mut hookups =
            Self { signals, channels: vec![], likely: 0, named: vec![], given: vec![] };
        for (_, bus, given, choice) in named {
            let hookup = hookups.add(bus, given, choice);
            if hookups.named.is_empty() {
                hookups.likely = hookups.channels.len();
            }
            hookups.named.extend(hookup);
        }
        for (bus, given) in &buses {
            let lines = given.iter().map(|(&line, channels)| (line, channels[0])).collect();
            let hookup = hookups.add(*bus, given, Choice { lines, looseness: Hookup::UNNAMED });
            hookups.given.extend(hookup);
        }
        for spare in signals.iter().filter(|signal| signal.width() <= 8).flat_map(Signal::channels)
        {
            if hookups.channels.len() < MOST_WITH_SPARES {
                hookups.bit(spare);
            }
        }
        match hookups.channels.len() {
            ..2 => Err(hookups.none_fits(arguments).into()),
            _ => Ok(hookups),
        }
    }

    /// The bit of a channel in the samples, if there is room for it.
    fn bit(&mut self, channel: Channel<'a>) -> Option<usize> {
        if !self.channels.contains(&channel) && self.channels.len() < Capture::MOST_CHANNELS {
            self.channels.push(channel);
        }
        self.channels.iter().position(|&other| other == channel)
    }

    fn add(&mut self, bus: Bus, given: &Given<'a>, choice: Choice<'a>) -> Option<Hookup> {
        let lines =
            choice.lines.into_iter().map(|(line, channel)| Some((line, self.bit(channel)?)));
        let lines: Vec<_> = lines.collect::<Option<_>>()?;
        let given = lines.iter().filter(|(line, _)| given.contains_key(line));
        let given = given.fold(0, |bits, (_, bit)| bits | 1 << bit);
        Some(Hookup { bus, lines, given, looseness: choice.looseness })
    }

    /// Whether the names give these same channels to other lines.
    pub(super) fn are_crossed(&self, lines: &[(&str, usize)]) -> bool {
        let is_among = |named: &&Hookup| {
            let has = |&(line, bit): &(&str, usize)| {
                named.bit_of(line).is_some() && named.channels() >> bit & 1 != 0
            };
            lines.iter().all(has)
        };
        let closest = self.named.iter().find(is_among);
        closest
            .is_some_and(|named| lines.iter().any(|&(line, bit)| named.channel(line) != Some(bit)))
    }

    /// The name of each bit of the samples.
    pub(crate) fn labels(&self) -> Vec<String> {
        self.channels.iter().map(|channel| channel.label(self.signals)).collect()
    }

    /// The refusal of a capture in which no bus has its lines.
    pub(super) fn none_fits(&self, arguments: &Arguments) -> String {
        let (chip, capture) = (arguments.chip, arguments.capture.display());
        let mut text = format!("{capture}: no bus of the {chip} fits; {}\n", listed(self.signals));
        let mut example = None;
        for given in &self.given {
            let (needed, optional) = given.bus.lines(chip);
            let optional = if optional.is_empty() {
                String::new()
            } else {
                format!(", and may have {}", optional.join(", "))
            };
            text += &format!("the {} bus needs {}{optional}\n", given.bus, needed.join(", "));
            example = example.or(needed.iter().find(|line| given.bit_of(line).is_none()));
        }
        text + &format!("say which is which, as in --channel {}=NAME", example.unwrap_or(&"LINE"))
    }
}
