//! The files and standard streams behind the machine's devices.

use crate::cli::guard::{OutputFile, apart_from_stdout, is_same_file};
use crate::cli::outcome::Failure;
use macrolab::machine::Written;
use std::fs::File;
use std::io::{self, BufReader, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

/// `F1=data.txt`.
#[derive(Clone)]
pub struct Mapping {
    pub device: u8,
    pub path: PathBuf,
}

impl FromStr for Mapping {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split_once('=').filter(|(_, path)| !path.is_empty());
        let (device, path) = parts.ok_or("write a device, = and a file, as in F1=data.txt")?;
        Ok(Self { device: device_number(device)?, path: path.into() })
    }
}

pub fn device_number(text: &str) -> Result<u8, &'static str> {
    u8::from_str_radix(text, 16).map_err(|_| "a device is a hexadecimal number from 00 to FF")
}

pub struct Streams {
    readers: Vec<Stream<BufReader<Box<dyn Read>>>>,
    writers: Vec<Stream<BufWriter<Box<dyn Write>>>>,
    /// For each device, an index into `readers`.
    reader_of: [usize; 256],
    writer_of: [usize; 256],
    inside_line: bool,
    reader_left: bool,
}

struct Stream<T> {
    name: PathBuf,
    io: T,
}

const STANDARD: usize = 0;
const STANDARD_ERROR: usize = 1;
const ERROR_DEVICE: usize = 2;

impl Streams {
    pub fn open(
        inputs: &[Mapping],
        outputs: &[Mapping],
        sources: &[PathBuf],
    ) -> Result<Self, Failure> {
        let mut streams = Self {
            readers: vec![reader("standard input", io::stdin())],
            writers: vec![
                writer("standard output", io::stdout()),
                writer("standard error", io::stderr()),
            ],
            reader_of: [STANDARD; 256],
            writer_of: [STANDARD; 256],
            inside_line: false,
            reader_left: false,
        };
        streams.writer_of[ERROR_DEVICE] = STANDARD_ERROR;
        for Mapping { device, path } in inputs {
            let file = File::open(path).map_err(|error| failure("read", path, &error))?;
            streams.reader_of[usize::from(*device)] = streams.readers.len();
            streams.readers.push(reader(path, file));
        }
        // Any device that is not mapped reads standard input.
        let fed = || inputs.iter().map(|input| input.path.as_path()).chain([Path::new("-")]);
        fed().try_for_each(apart_from_stdout)?;
        let read = || sources.iter().map(PathBuf::as_path).chain(fed());
        let files = outputs.iter().map(|output| OutputFile::new("--out", &output.path, read()));
        let files = files.collect::<Result<Vec<_>, _>>()?;
        for (index, Mapping { device, path }) in outputs.iter().enumerate() {
            let twin = outputs[..index].iter().find(|earlier| is_same_file(&earlier.path, path));
            streams.writer_of[usize::from(*device)] = match twin {
                Some(twin) => streams.writer_of[usize::from(twin.device)],
                None => {
                    streams.writers.push(writer(path, files[index].create()?));
                    streams.writers.len() - 1
                }
            };
        }
        Ok(streams)
    }

    /// The device's next byte, or `None` at the end of its input.
    pub fn read(&mut self, device: u8) -> Result<Option<u8>, Failure> {
        let index = self.reader_of[usize::from(device)];
        if self.readers[index].io.buffer().is_empty() {
            // The read may wait for a person, who must first see the prompt.
            self.flush()?;
        }
        let Stream { name, io } = &mut self.readers[index];
        io.bytes().next().transpose().map_err(|error| failure("read", name, &error))
    }

    pub fn write(&mut self, output: impl Iterator<Item = Written>) -> Result<(), Failure> {
        for Written { device, byte } in output {
            let index = self.writer_of[usize::from(device)];
            if index == STANDARD {
                self.inside_line = byte != b'\n';
            }
            let outcome = self.writers[index].io.write_all(&[byte]);
            self.check(index, outcome)?;
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        (0..self.writers.len()).try_for_each(|index| {
            let outcome = self.writers[index].io.flush();
            self.check(index, outcome)
        })
    }

    /// Whether standard output has been left in the middle of a line.
    pub fn is_inside_line(&self) -> bool {
        self.inside_line
    }

    /// Whether the other end of a pipe, such as `head`, has seen enough.
    pub fn reader_left(&self) -> bool {
        self.reader_left
    }

    fn check(&mut self, index: usize, outcome: io::Result<()>) -> Result<(), Failure> {
        match outcome {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => self.reader_left = true,
            Err(error) => return Err(failure("write", &self.writers[index].name, &error)),
            Ok(()) => {}
        }
        Ok(())
    }
}

fn reader(name: impl Into<PathBuf>, io: impl Read + 'static) -> Stream<BufReader<Box<dyn Read>>> {
    Stream { name: name.into(), io: BufReader::new(Box::new(io)) }
}

fn writer(name: impl Into<PathBuf>, io: impl Write + 'static) -> Stream<BufWriter<Box<dyn Write>>> {
    Stream { name: name.into(), io: BufWriter::new(Box::new(io)) }
}

fn failure(verb: &str, name: &Path, error: &io::Error) -> Failure {
    Failure(format!("cannot {verb} {}: {error}", name.display()))
}
