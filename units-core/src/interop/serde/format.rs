//! What serde's traits cannot say about a format, told from the name of its deserializer.
//!
//! A name that is not recognised costs only what is described here.

use core::any::type_name;

fn crate_of<D>() -> &'static str {
    let path = type_name::<D>().trim_start_matches("&mut ");
    path.split("::").next().unwrap_or(path)
}

/// CSV is asked for the text of a number, because its own reading makes `1e400` the same as `inf`.
pub(super) fn is_csv<D>() -> bool {
    matches!(crate_of::<D>(), "csv" | "csv_async")
}

/// Whether every field is text, so that asking for text also gives the digits of a number.
pub(super) fn holds_only_text<D>() -> bool {
    is_csv::<D>() || matches!(crate_of::<D>(), "quick_xml" | "serde_xml_rs")
}

/// Whether `deserialize_any` gives a field's text or number as it was written. The formats for
/// which it does not are asked for text.
pub(crate) fn describes_itself<D>() -> bool {
    !holds_only_text::<D>() && crate_of::<D>() != "serde_json_core"
}
