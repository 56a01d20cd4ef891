//! The size of the largest file.

/// The most bytes that a file may have, before or after decompression. Offsets are `u32`s, and a
/// browser tab has 4 GiB for everything.
pub const MAX_FILE_BYTES: usize = if cfg!(target_arch = "wasm32") {
    1 << 29
} else {
    1 << 31
};
