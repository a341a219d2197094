//! Keeps a tensor's `dot` to one frame.

use crate::exact::fault::Fault;
use crate::number::components::FrameName;

pub(super) const fn mixed(left: Option<FrameName>, right: Option<FrameName>) -> Fault {
    match (left, right) {
        (None, None) => Fault::NONE,
        (Some(left), Some(right)) if is_same(left.name, right.name) => Fault::unless(
            is_same(left.module, right.module),
            &[
                "`dot` cannot mix the frame `",
                left.name,
                "` of the module `",
                left.module,
                "` with that of `",
                right.module,
                "`",
            ],
        ),
        (Some(left), Some(right)) => {
            Fault::new(&["`dot` cannot mix the frames `", left.name, "` and `", right.name, "`"])
        }
        (Some(frame), None) | (None, Some(frame)) => Fault::new(&[
            "one side of `dot` is in the frame `",
            frame.name,
            "`, and the other has none: give it one with `in_frame`",
        ]),
    }
}

const fn is_same(left: &str, right: &str) -> bool {
    let mut left = left.as_bytes();
    let mut right = right.as_bytes();
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        if *a != *b {
            return false;
        }
        left = left_rest;
        right = right_rest;
    }
    left.is_empty() && right.is_empty()
}
