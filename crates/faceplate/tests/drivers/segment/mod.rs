mod bytes;
mod maps;
mod recovery;
