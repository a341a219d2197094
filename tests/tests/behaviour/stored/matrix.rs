//! Each type in each form, through each format, plain and under serde's attributes that buffer.

use super::formats::{Format, Outcome};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cell::Cell;
use units_si::prelude::*;
use units_si::serde::{In, stored, text};
use units_si::units::{degC, kN, kPa, km, mV, percent};
use units_si::{AnyQuantity, InUnit, tensor, vector};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Form {
    /// Not ours: a plain number, which shows what the format can do at all.
    Control,
    Default,
    Text,
    Stored,
    In,
}

/// serde's own impls, in the shape that `with` takes.
mod default {
    use super::*;

    pub fn serialize<T: Serialize, S: Serializer>(value: &T, out: S) -> Result<S::Ok, S::Error> {
        value.serialize(out)
    }

    pub fn deserialize<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
        input: D,
    ) -> Result<T, D::Error> {
        T::deserialize(input)
    }
}

thread_local! {
    /// The sample whose type and form the next field is read in.
    static EXPECTED: Cell<Option<Sample>> = const { Cell::new(None) };
}

/// One type stands for every field, so that serde's derives are compiled once for each format.
macro_rules! samples {
    ($($type:ty = $value:expr => $($name:ident: $form:ident by [$($with:tt)*]),*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Sample {
            $($($name($type),)*)*
        }

        fn samples() -> Vec<(Form, Sample)> {
            vec![$($((Form::$form, Sample::$name($value)),)*)*]
        }

        impl Serialize for Sample {
            fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                match self {
                    $($(Self::$name(value) => $($with)*::serialize(value, out),)*)*
                }
            }
        }

        impl<'de> Deserialize<'de> for Sample {
            fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                match EXPECTED.get().unwrap() {
                    $($(Self::$name(_) => $($with)*::deserialize(input).map(Self::$name),)*)*
                }
            }
        }
    };
}

samples! {
    f64 = 1.5 => Number: Control by [default];
    Length = m!(1250.0) =>
        Scalar: Default by [default], ScalarText: Text by [text],
        ScalarStored: Stored by [stored], ScalarIn: In by [In::<km>];
    Dimensionless = 0.5.into() =>
        Ratio: Default by [default], RatioText: Text by [text],
        RatioStored: Stored by [stored], RatioIn: In by [In::<percent>];
    vector::Force<[f32; 2]> = N!([500.0, -2000.0]) =>
        Vector: Default by [default], VectorText: Text by [text],
        VectorStored: Stored by [stored], VectorIn: In by [In::<kN>];
    tensor::Stress<[[f64; 2]; 2]> = kPa!([[1.0, 2.0], [3.0, 4.0]]) =>
        Tensor: Default by [default], TensorText: Text by [text],
        TensorStored: Stored by [stored], TensorIn: In by [In::<kPa>];
    TemperaturePoint = degC!(20.0) =>
        Point: Default by [default], PointText: Text by [text],
        PointStored: Stored by [stored], PointIn: In by [In::<degC>];
    InUnit<mV, u8> = InUnit::new(7) =>
        Counts: Default by [default], CountsText: Text by [text], CountsStored: Stored by [stored];
    InUnit<percent> = InUnit::new(50.0) =>
        Share: Default by [default], ShareText: Text by [text], ShareStored: Stored by [stored];
    AnyQuantity = Sv!(2.0).into() => Any: Default by [default], AnyText: Text by [text];
}

#[derive(Serialize, Deserialize)]
struct Plain {
    field: Sample,
}

#[derive(Serialize, Deserialize)]
struct Flattened {
    #[serde(flatten)]
    inner: Plain,
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "type")]
enum Tagged {
    Only { field: Sample },
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged {
    Only { field: Sample },
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Place {
    Plain,
    Flatten,
    Tag,
    Untagged,
}

const PLACES: [Place; 4] = [Place::Plain, Place::Flatten, Place::Tag, Place::Untagged];

fn round_trip(format: Format, place: Place, field: Sample) -> Outcome<Sample> {
    EXPECTED.set(Some(field));
    Ok(match place {
        Place::Plain => format.read::<Plain>(&format.write(&Plain { field })?)?.field,
        Place::Flatten => {
            let bytes = format.write(&Flattened { inner: Plain { field } })?;
            format.read::<Flattened>(&bytes)?.inner.field
        }
        Place::Tag => {
            let Tagged::Only { field } = format.read(&format.write(&Tagged::Only { field })?)?;
            field
        }
        Place::Untagged => {
            let Untagged::Only { field } =
                format.read(&format.write(&Untagged::Only { field })?)?;
            field
        }
    })
}

fn works(format: Format, place: Place, form: Form) -> bool {
    let mut of_form = samples().into_iter().filter(|&(other, _)| other == form);
    of_form.all(|(_, sample)| round_trip(format, place, sample).is_ok())
}

/// Each sample in each cell that holds a plain number.
fn cells() -> Vec<(Format, Place, Sample)> {
    let all = Format::ALL.into_iter().flat_map(|(format, _)| PLACES.map(|place| (format, place)));
    all.filter(|&(format, place)| works(format, place, Form::Control))
        .flat_map(|(format, place)| samples().into_iter().map(move |(_, it)| (format, place, it)))
        .collect()
}

#[test]
fn no_cell_reads_back_another_value() {
    for (format, place, sample) in cells() {
        if let Ok(read) = round_trip(format, place, sample) {
            assert_eq!(read, sample, "{format:?} {place:?}");
        }
    }
}

#[test]
fn a_cell_that_fails_names_the_cure_unless_serde_hides_the_message() {
    let mut failures = 0;
    for (format, place, sample) in cells() {
        let Err(error) = round_trip(format, place, sample) else { continue };
        let words: &[&str] = match place {
            Place::Untagged => &["did not match any variant"],
            _ => &["serde::text", "serde::stored"],
        };
        let message = error.to_string();
        let is_named = words.iter().all(|word| message.contains(word));
        assert!(is_named, "{format:?} {place:?} {sample:?}: {message}");
        failures += 1;
    }
    assert_ne!(failures, 0);
}

#[test]
fn the_manual_has_the_outcome_of_each_cell() {
    let cell = |format, place| {
        let forms = [Form::Control, Form::Default, Form::Text, Form::Stored, Form::In];
        match forms.map(|form| works(format, place, form)) {
            [false, ..] => "not in the format",
            [true, true, true, true, true] => "every form",
            [true, false, true, true, true] => "`text`, `stored`, `In`",
            other => panic!("{format:?} {place:?}: {other:?}"),
        }
    };
    let rows = Format::ALL.map(|(format, name)| {
        format!("| {name} | {} |\n", PLACES.map(|place| cell(format, place)).join(" | "))
    });
    let head = "| format | plain | `flatten` | `tag` | `untagged` |\n|---|---|---|---|---|\n";
    let table = format!("{head}{}", rows.concat());
    assert!(include_str!("../../../../docs/storing.md").contains(&table), "\n{table}");
}

#[test]
fn stored_reads_what_the_default_form_wrote_under_flatten() {
    let pairs = [
        (Sample::Scalar(m!(12.5)), Sample::ScalarStored(m!(12.5))),
        (Sample::Share(InUnit::new(50.0)), Sample::ShareStored(InUnit::new(50.0))),
        (Sample::Vector(N!([1.0, 2.0])), Sample::VectorStored(N!([1.0, 2.0]))),
    ];
    for format in [Format::MessagePack, Format::Cbor] {
        for (field, cured) in pairs {
            let bytes = format.write(&Flattened { inner: Plain { field } }).unwrap();
            EXPECTED.set(Some(cured));
            assert_eq!(format.read::<Flattened>(&bytes).unwrap().inner.field, cured);
        }
    }
}

#[test]
fn an_untagged_enum_falls_through_to_a_number_as_the_manual_warns() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Gap {
        Length(Length),
        Fraction(f64),
    }
    let bytes = rmp_serde::to_vec(&Gap::Length(m!(0.5))).unwrap();
    assert_eq!(rmp_serde::from_slice::<Gap>(&bytes).unwrap(), Gap::Fraction(0.5));
}
