//! Behaviour seen from outside. The tests are in `tests/`.
