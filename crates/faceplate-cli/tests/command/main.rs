//! Runs the command as its users do. The captures are made from the models.

mod cost;
mod glass;
mod support;
