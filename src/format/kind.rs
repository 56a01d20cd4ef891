//! The names of the proof formats.

use std::str::FromStr;

use serde::{Deserialize, Serialize};
use strum::Display;

use crate::support::error::Error;

/// A proof format. It parses from, and displays as, its name on the command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Format {
    /// Biere's resolution traces.
    #[serde(rename = "tracecheck")]
    #[strum(serialize = "tracecheck")]
    TraceCheck,
    /// LRAT as text.
    Lrat,
    /// LRAT in binary.
    LratBinary,
    /// DRAT or DRUP as text.
    Drat,
    /// DRAT or DRUP in binary.
    DratBinary,
    /// The format of veriT before Alethe.
    Verit,
    /// Alethe, from veriT or cvc5.
    Alethe,
    /// FRAT as text. It is read, but not written.
    Frat,
    /// FRAT in binary. It is read, but not written.
    FratBinary,
}

impl Format {
    /// Every format.
    pub const ALL: &[Format] = &[
        Self::TraceCheck,
        Self::Lrat,
        Self::LratBinary,
        Self::Drat,
        Self::DratBinary,
        Self::Verit,
        Self::Alethe,
        Self::Frat,
        Self::FratBinary,
    ];

    /// What people call the format, such as "binary LRAT".
    pub fn title(self) -> &'static str {
        match self {
            Self::TraceCheck => "TraceCheck",
            Self::Lrat => "LRAT",
            Self::LratBinary => "binary LRAT",
            Self::Drat => "DRAT",
            Self::DratBinary => "binary DRAT",
            Self::Verit => "veriT",
            Self::Alethe => "Alethe",
            Self::Frat => "FRAT",
            Self::FratBinary => "binary FRAT",
        }
    }

    /// The usual file extension, without its dot.
    pub fn extension(self) -> &'static str {
        self.extensions()[0]
    }

    /// The text format that an extension names.
    pub fn from_extension(extension: &str) -> Option<Self> {
        let is_same = |known: &&str| known.eq_ignore_ascii_case(extension);
        let mut formats = Self::ALL.iter().copied();
        formats.find(|format| format.extensions().iter().any(is_same))
    }

    /// All extensions that are in use, with the usual one first.
    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::TraceCheck => &["tc", "trace", "tracecheck"],
            Self::Lrat | Self::LratBinary => &["lrat"],
            Self::Drat | Self::DratBinary => &["drat", "drup", "rup"],
            Self::Verit => &["verit"],
            Self::Alethe => &["alethe"],
            Self::Frat | Self::FratBinary => &["frat"],
        }
    }

    pub(crate) fn is_smt(self) -> bool {
        matches!(self, Self::Verit | Self::Alethe)
    }

    pub(crate) fn is_binary(self) -> bool {
        matches!(self, Self::LratBinary | Self::DratBinary | Self::FratBinary)
    }

    pub(crate) fn is_lrat(self) -> bool {
        matches!(self, Self::Lrat | Self::LratBinary)
    }

    pub(crate) fn is_drat(self) -> bool {
        matches!(self, Self::Drat | Self::DratBinary)
    }

    pub(crate) fn is_frat(self) -> bool {
        matches!(self, Self::Frat | Self::FratBinary)
    }

    /// Whether a proof may leave out the premises of its steps. Such a one is written as LRAT.
    pub(crate) fn may_lack_premises(self) -> bool {
        self.is_drat() || self.is_frat()
    }

    /// The format in which a result's size is compared with that of an input in this one. FRAT is
    /// not written, and need not say more than DRAT does.
    pub(crate) fn for_comparing_sizes(self) -> Self {
        if self.is_frat() {
            return Self::Drat.with_binary(self.is_binary());
        }
        self
    }

    /// Whether a proof leaves out its input clauses, and refers to a DIMACS file for them.
    pub(crate) fn needs_formula(self) -> bool {
        !self.is_smt() && self != Self::TraceCheck
    }

    /// The same format as text or in binary, if it has both.
    pub(crate) fn with_binary(self, binary: bool) -> Self {
        match (self, binary) {
            (Self::Lrat, true) => Self::LratBinary,
            (Self::Drat, true) => Self::DratBinary,
            (Self::Frat, true) => Self::FratBinary,
            (Self::FratBinary, false) => Self::Frat,
            (Self::LratBinary, false) => Self::Lrat,
            (Self::DratBinary, false) => Self::Drat,
            _ => self,
        }
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let names: Vec<String> = Self::ALL.iter().map(Self::to_string).collect();
        match names.iter().position(|known| known == name) {
            Some(at) => Ok(Self::ALL[at]),
            None => Err(Error::usage(format!(
                "there is no format `{name}`. The formats are {}.",
                names.join(", ")
            ))),
        }
    }
}
