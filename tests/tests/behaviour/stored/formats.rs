//! The formats that are tested, behind one type.

use serde::Serialize;
use serde::de::DeserializeOwned;
use std::error::Error;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    Toml,
    Yaml,
    Ron,
    Csv,
    Postcard,
    Bincode,
    MessagePack,
    Cbor,
}

pub type Outcome<T> = Result<T, Box<dyn Error>>;

impl Format {
    pub const ALL: [(Self, &str); 9] = [
        (Self::Json, "JSON"),
        (Self::Toml, "TOML"),
        (Self::Yaml, "YAML"),
        (Self::Ron, "RON"),
        (Self::Csv, "CSV"),
        (Self::Postcard, "postcard"),
        (Self::Bincode, "bincode"),
        (Self::MessagePack, "MessagePack"),
        (Self::Cbor, "CBOR"),
    ];

    pub fn write<T: Serialize>(self, value: &T) -> Outcome<Vec<u8>> {
        Ok(match self {
            Self::Json => serde_json::to_vec(value)?,
            Self::Toml => toml::to_string(value)?.into(),
            Self::Yaml => serde_yaml_ng::to_string(value)?.into(),
            Self::Ron => ron::to_string(value)?.into(),
            Self::Csv => {
                let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(vec![]);
                writer.serialize(value)?;
                writer.into_inner()?
            }
            Self::Postcard => postcard::to_allocvec(value).map_err(|error| error.to_string())?,
            Self::Bincode => bincode::serde::encode_to_vec(value, bincode::config::standard())?,
            Self::MessagePack => rmp_serde::to_vec_named(value)?,
            Self::Cbor => {
                let mut bytes = Vec::new();
                ciborium::into_writer(value, &mut bytes)?;
                bytes
            }
        })
    }

    pub fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Outcome<T> {
        Ok(match self {
            Self::Json => serde_json::from_slice(bytes)?,
            Self::Toml => toml::from_slice(bytes)?,
            Self::Yaml => serde_yaml_ng::from_slice(bytes)?,
            Self::Ron => ron::de::from_bytes(bytes)?,
            Self::Csv => from_csv(str::from_utf8(bytes)?)?,
            Self::Postcard => postcard::from_bytes(bytes).map_err(|error| error.to_string())?,
            Self::Bincode => {
                bincode::serde::decode_from_slice(bytes, bincode::config::standard())?.0
            }
            Self::MessagePack => rmp_serde::from_slice(bytes)?,
            Self::Cbor => ciborium::from_reader(bytes)?,
        })
    }
}

/// The first record of a text with no header.
pub fn from_csv<T: DeserializeOwned>(text: &str) -> Result<T, csv::Error> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    reader.deserialize().next().unwrap()
}

#[track_caller]
pub fn assert_says<T: std::fmt::Debug>(outcome: Result<T, impl ToString>, words: &[&str]) {
    let message = outcome.map_err(|error| error.to_string()).unwrap_err();
    assert!(words.iter().all(|word| message.contains(word)), "{message}");
}
