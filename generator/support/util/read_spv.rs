extern crate std;

use std::io::{self, ErrorKind::InvalidData};
use std::vec::Vec;

/// Reads a SPIR-V module from the start of `source`, and returns its words in native byte order.
///
/// # Errors
///
/// Fails if reading fails, if the length is not a multiple of 4, or if the data does not start with
/// the SPIR-V magic number in either byte order.
pub fn read_spv<R: io::Read + io::Seek>(source: &mut R) -> io::Result<Vec<u32>> {
    let mut bytes = Vec::new();
    source.rewind()?;
    source.read_to_end(&mut bytes)?;
    let to_word = match bytes[..] {
        _ if bytes.len() & 3 != 0 => {
            return Err(io::Error::new(InvalidData, "SPIR-V must be whole 4-byte words"))
        }
        [0x03, 0x02, 0x23, 0x07, ..] => u32::from_le_bytes,
        [0x07, 0x23, 0x02, 0x03, ..] => u32::from_be_bytes,
        _ => {
            return Err(io::Error::new(
                InvalidData,
                "the data does not start with SPIR-V's magic number",
            ))
        }
    };
    Ok(bytes.chunks(4).map(|word| to_word([word[0], word[1], word[2], word[3]])).collect())
}
