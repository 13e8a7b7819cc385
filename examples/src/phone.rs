//! A car's phone: a code, a list that marks its entry, a message, a date and a name. It knows no chip.

use faceplate::Wake;
use faceplate::input::Command;
use faceplate::surface::Surface;
use faceplate::widgets::{Date, Item, List, Menu, MenuEvent, Name, Popup, TextBox};

const PIN: u16 = 1204;
const CONTACTS: [&str; 6] = ["Anna Smith", "Ben", "Dentist", "Jürgen", "Mum", "Office"];
const MESSAGE: &str = "Anna Smith:\nThe road is closed at the bridge, so I will be back at six.";

#[derive(Default)]
struct Settings {
    entered: u16,
    is_unlocked: bool,
    in_call_with: Option<usize>,
    date: Date,
    name: Name<16>,
}

#[derive(Clone, Copy)]
enum Event {
    Unlock,
    Call(usize),
    Read,
    Unpair,
}

type Entry = Item<Settings, Event>;

const PHONE_BOOK: List<Settings, Event> =
    List::new(|_| CONTACTS.len(), |_, index, _| CONTACTS[index], Event::Call)
        .with_current(|s: &Settings| s.in_call_with);

const ITEMS: &[Entry] = &[
    Entry::digits::<4>("PIN", |s| &mut s.entered)
        .masked()
        .emits(Event::Unlock)
        .shown_if(|s| !s.is_unlocked),
    Entry::list("Call", &PHONE_BOOK).enabled_if(|s| s.is_unlocked),
    Entry::action("Message", Event::Read).enabled_if(|s| s.is_unlocked),
    Entry::date("Date", |s| &mut s.date, "DD.MM.YY", 2020..=2099),
    Entry::name("Name", |s| &mut s.name).with_characters(" abcdefghijklmnopqrstuvwxyz0123456789"),
    Entry::confirmed_action("Unpair", "Forget phone?", Event::Unpair),
];

/// The whole application.
pub struct Phone {
    settings: Settings,
    menu: Menu<Settings, Event>,
    message: Option<TextBox<&'static str>>,
    popup: Popup<String>,
}

impl Default for Phone {
    fn default() -> Self {
        let (date, name) = (Date::new(2028, 1, 31), Name::new("iPhone"));
        let settings = Settings {
            date: date.unwrap_or_default(),
            name: name.unwrap_or_default(),
            ..Settings::default()
        };
        Self { settings, menu: Menu::new(ITEMS), message: None, popup: Popup::new(2000) }
    }
}

impl Phone {
    /// Announces a call.
    pub fn ring(&mut self, now: u32) {
        self.popup.show(format!("Call from\n{}", CONTACTS[0]), now);
    }

    /// Acts on a key or the knob.
    pub fn handle(&mut self, command: Command, now: u32) {
        self.popup.hide();
        let settings = &mut self.settings;
        match (&mut self.message, command) {
            (Some(message), Command::Turn(turn)) => message.turn(turn),
            (Some(_), _) => self.message = None,
            (None, _) => match self.menu.handle(command, settings, now) {
                Some(MenuEvent::Confirmed(Event::Unlock)) => {
                    settings.is_unlocked = std::mem::take(&mut settings.entered) == PIN;
                    self.popup.show(
                        if settings.is_unlocked { "Welcome" } else { "Wrong PIN" }.into(),
                        now,
                    );
                }
                Some(MenuEvent::Action(Event::Call(contact))) => {
                    settings.in_call_with = Some(contact)
                }
                Some(MenuEvent::Action(Event::Read)) => self.message = Some(TextBox::new(MESSAGE)),
                Some(MenuEvent::Action(Event::Unpair)) => *self = Self::default(),
                _ => {}
            },
        }
    }

    /// Draws the whole surface, and tells when to draw again if no key is touched.
    pub fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let area = surface.area();
        let wake = match &mut self.message {
            Some(message) => message.draw(surface, area, now)?,
            None => self.menu.draw(surface, area, &mut self.settings, now)?,
        };
        Ok(wake | self.popup.draw(surface, area, now)?)
    }
}
