//! A fixed visit to every screen of the phone.

use faceplate::input::Command::{self, Back, Select};
use faceplate::input::Turn;

use crate::Result;
use crate::panel::Panel;
use crate::phone::Phone;

const fn turn(steps: i16) -> Command {
    Command::Turn(Turn::new(steps))
}

/// The name of each screen, the commands that lead to it, and how long after those it is looked at.
/// The phone rings at the end.
const SCREENS: &[(&str, &[Command], u32)] = &[
    ("locked", &[], 0),
    ("wrong code", &[Select, Select, Select, Select, Select], 0),
    ("code", &[Select, turn(1), Select, turn(2)], 0),
    ("welcome", &[Select, Select, turn(4), Select], 0),
    ("contacts", &[Select], 0),
    ("contacts again", &[turn(3), Select, Back, Select], 0),
    ("message", &[Back, turn(1), Select], 0),
    ("more of it", &[turn(1)], 2500),
    ("month", &[Back, turn(1), Select, Select, turn(1)], 0),
    ("name", &[Select, Select, turn(1), Select, Select, Select], 0),
    ("question", &[Back, Back, Back, turn(1), Select, turn(1)], 0),
    ("a moment later", &[], 1600),
];

/// Plays the tour, and has `look` look at each screen.
pub fn play(panel: &mut Panel, mut look: impl FnMut(&Panel, &'static str)) -> Result {
    let (mut phone, mut now) = (Phone::default(), 0);
    for &(name, commands, ms) in SCREENS {
        commands.iter().for_each(|&command| phone.handle(command, now));
        for at in (now..=now + ms).step_by(100) {
            panel.show(|surface| _ = phone.draw(surface, at))?;
        }
        look(panel, name);
        now += ms;
    }
    phone.ring(now);
    panel.show(|surface| _ = phone.draw(surface, now))?;
    look(panel, "ringing");
    Ok(())
}
