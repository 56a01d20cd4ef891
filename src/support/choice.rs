//! Choosing a variant of an option by its name.

use strum::VariantArray;

use crate::support::error::Error;

/// The variant with that name, or an error that lists the names. `what` is what they are names of.
pub fn choose<T: VariantArray + ToString + Copy>(what: &str, name: &str) -> Result<T, Error> {
    let names: Vec<String> = T::VARIANTS.iter().map(T::to_string).collect();
    match names.iter().position(|known| known == name) {
        Some(at) => Ok(T::VARIANTS[at]),
        None => Err(Error::usage(format!(
            "there is no {what} `{name}`. Choose from {}.",
            names.join(", ")
        ))),
    }
}
