//! Plays changes into a model under one setup.

mod job;
mod panel;
mod rig;
mod score;

pub(super) use job::Job;
pub(super) use panel::{Panel, with_model};
pub(super) use rig::Rig;
pub(super) use score::{Score, bits, is_favoured, is_lit};
