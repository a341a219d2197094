//! Whole programs as a user writes them, which fix the public spelling.

#[cfg(feature = "uom")]
mod beside_uom;
mod catalogue;
mod characters;
mod chosen_units;
mod extended_system;
mod first_steps;
mod first_week;
mod frames;
mod glossary;
mod kinds_and_points;
mod levels;
mod own_system;
mod showing;
mod states;
mod text;
mod uncertainty;
