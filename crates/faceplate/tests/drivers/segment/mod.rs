mod bring_up;
mod bytes;
mod maps;
mod other;
mod pieces;
mod recovery;
