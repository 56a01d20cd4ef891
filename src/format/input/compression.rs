//! Recognising compressed files by their first bytes, and decompressing them.
//!
//! A file may be several compressed streams one after the other, as parallel compressors write it.
//! Each stream's checksum is verified, if it has one. After the last stream may come the padding
//! that tapes and transfers add, wherever the method's own tool passes over that.

use std::fmt;
use std::io::{self, BufRead, Read};
use std::ops::RangeInclusive;

use bzip2::bufread::BzDecoder;
use flate2::bufread::GzDecoder;
use lzma_rust2::XzReader;
use ruzstd::decoding::{FrameDecoder, StreamingDecoder};

/// The first byte of a frame of zstd that holds no data.
const SKIPPABLE: RangeInclusive<u8> = 0x50..=0x5f;

/// A method of compression. It displays as the name of its usual tool.
#[derive(Clone, Copy, Debug, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Compression {
    Gzip,
    Bzip2,
    Xz,
    Zstd,
}

impl Compression {
    /// The method whose magic number the bytes begin with, if any.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0x1f, 0x8b, ..] => Some(Self::Gzip),
            [b'B', b'Z', b'h', b'1'..=b'9', ..] => Some(Self::Bzip2),
            [0xfd, b'7', b'z', b'X', b'Z', 0, ..] => Some(Self::Xz),
            [0x28, 0xb5, 0x2f, 0xfd, ..] => Some(Self::Zstd),
            [first, 0x2a, 0x4d, 0x18, ..] if SKIPPABLE.contains(first) => Some(Self::Zstd),
            _ => None,
        }
    }

    /// The plain bytes of a compressed source. An error from reading them names this method.
    pub fn decompress<'a>(self, source: impl BufRead + 'a) -> impl Read + 'a {
        Decompressor {
            method: self,
            stream: Stream::Between(Box::new(source)),
        }
    }
}

type Source<'a> = Box<dyn BufRead + 'a>;

struct Decompressor<'a> {
    method: Compression,
    stream: Stream<'a>,
}

/// The stream that is being decompressed. Each decoder hands the source back at its end.
enum Stream<'a> {
    Between(Source<'a>),
    Gzip(Box<GzDecoder<Source<'a>>>),
    Bzip2(BzDecoder<Source<'a>>),
    /// Padding is part of this format, so its decoder takes all the streams.
    Xz(Box<XzReader<Source<'a>>>),
    /// With how many bytes it has given.
    Zstd(Box<StreamingDecoder<Source<'a>, FrameDecoder>>, u64),
    Ended,
}

/// The failure of a decoder. It displays as the rest of a sentence that begins with the file's name.
#[derive(Debug)]
pub struct Damage(Compression, io::Error);

impl fmt::Display for Damage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "is a {} file that is damaged or cut short ({})",
            self.0, self.1
        )
    }
}

impl std::error::Error for Damage {}

impl Read for Decompressor<'_> {
    fn read(&mut self, plain: &mut [u8]) -> io::Result<usize> {
        self.read_on(plain).map_err(|cause| {
            let is_named = cause.get_ref().is_some_and(|inner| inner.is::<Damage>());
            if is_named || cause.kind() == io::ErrorKind::Interrupted {
                return cause;
            }
            io::Error::other(Damage(self.method, cause))
        })
    }
}

impl<'a> Decompressor<'a> {
    fn read_on(&mut self, plain: &mut [u8]) -> io::Result<usize> {
        while !plain.is_empty() {
            let count = match &mut self.stream {
                Stream::Between(_) => 0,
                Stream::Gzip(decoder) => decoder.read(plain)?,
                Stream::Bzip2(decoder) => decoder.read(plain)?,
                Stream::Xz(decoder) => decoder.read(plain)?,
                Stream::Zstd(decoder, given) => decoder
                    .read(plain)
                    .inspect(|&count| *given += count as u64)?,
                Stream::Ended => break,
            };
            if count > 0 {
                return Ok(count);
            }
            self.stream = match std::mem::replace(&mut self.stream, Stream::Ended) {
                Stream::Between(source) => self.next_stream(source)?,
                Stream::Gzip(decoder) => Stream::Between(decoder.into_inner()),
                Stream::Bzip2(decoder) => Stream::Between(decoder.into_inner()),
                Stream::Zstd(decoder, given) => {
                    verify_frame(&decoder.decoder, given)?;
                    Stream::Between(decoder.into_inner())
                }
                Stream::Xz(_) | Stream::Ended => Stream::Ended,
            };
        }
        Ok(0)
    }

    fn next_stream(&self, mut source: Source<'a>) -> io::Result<Stream<'a>> {
        let is_filler = |byte: u8| byte == 0 || byte.is_ascii_whitespace();
        let Some(&first) = source.fill_buf()?.first() else {
            return Ok(Stream::Ended);
        };
        Ok(match self.method {
            Compression::Gzip | Compression::Bzip2 if is_filler(first) => {
                // Anything else among the padding may be a damaged stream.
                for byte in source.bytes() {
                    if !is_filler(byte?) {
                        return Err(io::Error::other("something follows its end"));
                    }
                }
                Stream::Ended
            }
            Compression::Gzip => Stream::Gzip(Box::new(GzDecoder::new(source))),
            Compression::Bzip2 => Stream::Bzip2(BzDecoder::new(source)),
            Compression::Xz => {
                let allow_multiple_streams = true;
                Stream::Xz(Box::new(XzReader::new(source, allow_multiple_streams)))
            }
            Compression::Zstd if SKIPPABLE.contains(&first) => {
                skip_frame(&mut source)?;
                Stream::Between(source)
            }
            Compression::Zstd => {
                let decoder = StreamingDecoder::new(source).map_err(io::Error::other)?;
                Stream::Zstd(Box::new(decoder), 0)
            }
        })
    }
}

/// The decoder of zstd works out a frame's checksum, but leaves the comparison to its caller.
fn verify_frame(decoder: &FrameDecoder, size: u64) -> io::Result<()> {
    let checksum = decoder.get_checksum_from_data();
    if checksum.is_some() && checksum != decoder.get_calculated_checksum() {
        return Err(io::Error::other("its checksum does not match"));
    }
    // A frame that does not state its size gives 0 here.
    if ![0, size].contains(&decoder.content_size()) {
        return Err(io::Error::other("its size is not the one that it states"));
    }
    Ok(())
}

/// After its magic number, a skippable frame is a length and that many bytes. pzstd puts one before
/// each real frame.
fn skip_frame(source: &mut Source) -> io::Result<()> {
    let (mut magic, mut length) = ([0; 4], [0; 4]);
    source.read_exact(&mut magic)?;
    source.read_exact(&mut length)?;
    let length = u64::from(u32::from_le_bytes(length));
    let is_frame = Compression::of(&magic).is_some();
    if !is_frame || io::copy(&mut source.take(length), &mut io::sink())? < length {
        return Err(io::ErrorKind::UnexpectedEof.into());
    }
    Ok(())
}
