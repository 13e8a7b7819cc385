mod bring_up;
mod bytes;
mod lc75823;
mod maps;
mod other;
mod pieces;
mod recovery;
