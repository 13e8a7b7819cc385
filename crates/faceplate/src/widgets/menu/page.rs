//! One level of a menu's tree, as a page.

use faceplate_fonts::icons::Icon;

use super::edit::Edit;
use super::item::{Entries, Item, Kind};
use super::marking::mark_part;
use super::place::{BACK, CURRENT, MOST_ENTRIES};
use super::rows::{Line, Page, Role, Rows};
use crate::text::TextBuffer;
use crate::widgets::editors::editor::{Translate, ValueText};
use crate::widgets::marks;
use crate::widgets::painter::Painter;

/// The page that a path leads to.
pub(super) struct Open<S: 'static, E: 'static> {
    pub(super) entries: Entries<S, E>,
    /// The label of the item that opened it.
    pub(super) label: Option<&'static &'static str>,
    pub(super) focus: usize,
    /// How many of the pages on the way may still be open.
    pub(super) usable_depth: usize,
}

impl<S, E: Copy> Open<S, E> {
    pub(super) fn at(top: Entries<S, E>, path: &[usize], focus: usize, settings: &S) -> Self {
        let mut open = Self { entries: top, label: None, focus, usable_depth: 0 };
        let mut is_usable = true;
        for &index in path {
            let Entries::Items(items) = open.entries else { break };
            let Some(item @ &Item { kind: Kind::Opens(entries), .. }) = items.get(index) else {
                break;
            };
            is_usable &= item.is_usable(settings);
            open = Self {
                entries,
                label: Some(&item.label),
                focus,
                usable_depth: open.usable_depth + usize::from(is_usable),
            };
        }
        if focus == CURRENT {
            let current = open.entries.list().and_then(|list| (list.current)(settings));
            open.focus = current.unwrap_or(0).min(MOST_ENTRIES);
        }
        open
    }
}

/// What a menu says on every page.
pub(super) struct Words<S> {
    pub(super) translate: Translate<S>,
    pub(super) back_row: Option<(&'static str, &'static Icon)>,
}

/// A page's settings. Only the text of a value needs them as `&mut`.
pub(super) enum Lent<'a, S> {
    ToCount(&'a S),
    ToDraw(&'a mut S),
}

pub(super) struct Level<'a, S: 'static, E: 'static> {
    pub(super) entries: Entries<S, E>,
    pub(super) words: &'a Words<S>,
    /// The index of the item that is being edited, and how far that has got.
    pub(super) edited: Option<(usize, &'a Edit)>,
    /// The time since the last input.
    pub(super) ms: u32,
    pub(super) settings: Lent<'a, S>,
}

impl<S, E: Copy> Level<'_, S, E> {
    fn settings(&self) -> &S {
        match &self.settings {
            Lent::ToCount(settings) => settings,
            Lent::ToDraw(settings) => settings,
        }
    }

    #[inline(never)]
    pub(super) fn rows(&mut self) -> Rows<'_> {
        let (len, is_list) = match self.entries {
            Entries::Items(items) => (items.len(), false),
            Entries::List(list) => ((list.len)(self.settings()).min(MOST_ENTRIES), true),
        };
        Rows { len, is_list, has_back_row: self.words.back_row.is_some(), page: self }
    }
}

impl<S, E: Copy> Page for Level<'_, S, E> {
    fn role(&self, index: usize) -> Role {
        match self.entries.items().get(index) {
            Some(item) if !item.is_shown(self.settings()) => Role::Hidden,
            Some(Item { kind: Kind::Heading(_), .. }) => Role::Shown,
            _ => Role::Focusable,
        }
    }

    fn word(&self, word: &'static str) -> &str {
        (self.words.translate)(self.settings(), word)
    }

    fn line<'a>(
        &'a mut self,
        index: usize,
        text: &'a mut TextBuffer,
        line: &mut Line<'a>,
        painter: &mut Painter<'_>,
    ) {
        let Lent::ToDraw(settings) = &mut self.settings else { return };
        let (translate, mut label) = (self.words.translate, "");
        if let (BACK, Some((back, icon))) = (index, self.words.back_row) {
            (label, line.icon) = (back, Some(icon));
        } else if let Entries::List(list) = self.entries {
            line.mark = list.mark.filter(|_| (list.current)(settings) == Some(index));
            line.label = (list.label)(settings, index, text);
            return;
        } else if let Some(item) = self.entries.items().get(index) {
            label = item.label;
            match item.kind {
                Kind::Heading(draw) => line.heading = Some(draw),
                _ if !item.is_usable(settings) => _ = text.push("--"),
                Kind::Opens(_) => line.mark = Some(&marks::OPENS),
                Kind::Toggle(field) => {
                    let word = if *field(settings) { "On" } else { "Off" };
                    text.push(translate(settings, word));
                }
                _ => {
                    let setting = item.as_setting();
                    let edit = self.edited.filter(|edited| edited.0 == index);
                    let part = edit.map(|(_, edit)| edit.edited());
                    let mut value = ValueText::new(text, translate, part);
                    if let Some(editor) = setting {
                        editor.write(settings, &mut value);
                    } else if let Kind::Value(write) = item.kind {
                        write(settings, value.plain());
                    }
                    if part.is_some() {
                        let marked = value.finish();
                        line.attention = mark_part(painter, text, &marked, self.ms);
                    }
                }
            }
            line.value = text.as_str();
        }
        line.label = translate(settings, label);
    }
}
