//! The dimension, the character and the kinds of an equation.

use super::dimension::Dimension;
use super::model::Character::{self, Scalar, Tensor, Vector};
use super::parse::Expr;
use super::resolve::Resolver;
use crate::errors::unknown;
use crate::exponents::PAST_LIMIT;
use crate::tokens::Text;

/// What an expression is.
#[derive(Default)]
pub struct Value {
    pub dimension: Dimension,
    pub character: Character,
    /// The kinds above the line.
    pub above: Vec<usize>,
    pub below: Vec<usize>,
    pub crossed: bool,
}

impl Value {
    fn of(dimension: Dimension, character: Character) -> Self {
        Self { dimension, character, ..Self::default() }
    }

    /// `self × other^(twelfths / 12)`
    fn with(mut self, other: &Self, twelfths: i32) -> Result<Self, String> {
        self.dimension = self.dimension.with(other.dimension, twelfths).ok_or(PAST_LIMIT)?;
        self.above.extend_from_slice(if twelfths < 0 { &other.below } else { &other.above });
        self.below.extend_from_slice(if twelfths < 0 { &other.above } else { &other.below });
        Ok(self)
    }
}

/// Adds the names in `expr` to `found`.
pub fn references<'a>(expr: &'a Expr, found: &mut Vec<&'a Text>) {
    match expr {
        Expr::Name(name) => found.push(name),
        Expr::Raised(base, ..) => references(base, found),
        Expr::Apply(_, operands) => {
            for operand in operands {
                references(operand, found);
            }
        }
        Expr::One | Expr::Text(_) | Expr::Powers(..) => {}
    }
}

impl Resolver<'_> {
    pub(super) fn evaluate(&mut self, expr: &Expr) -> Option<Value> {
        let bases = &self.system.bases;
        let (span, result) = match expr {
            Expr::One => return Some(Value::default()),
            Expr::Name(name) if name.value == "direction" => {
                return Some(Value::of(Dimension::default(), Vector));
            }
            Expr::Name(name) => {
                let at = self.find(name)?;
                let entry = &self.system.entries[at];
                let above = entry.kind.as_slice().to_vec();
                return Some(Value { above, ..Value::of(entry.dimension, entry.character) });
            }
            Expr::Text(_) | Expr::Powers(..) if self.table.lacks_base => return None,
            Expr::Text(text) => {
                (text.span, Dimension::parse(&text.value, bases).map(|it| Value::of(it, Scalar)))
            }
            Expr::Powers(span, powers) if powers.len() > bases.len() => {
                let (powers, bases) = (powers.len(), bases.len());
                (*span, Err(format!("there are {powers} powers here, and only {bases} bases")))
            }
            Expr::Powers(_, powers) => return Some(Value::of(Dimension::of(powers), Scalar)),
            Expr::Raised(base, span, power) => match self.evaluate(base)? {
                base if base.character == Scalar => (*span, Value::default().with(&base, *power)),
                _ => {
                    let message =
                        "only a scalar has powers: write `dot(a, a)`, or take the `magnitude`";
                    (*span, Err(message.into()))
                }
            },
            Expr::Apply(function, operands) => {
                // Each operand is evaluated, so that the mistakes of all are reported.
                let mut values = Vec::new();
                for operand in operands {
                    if let Some(value) = self.evaluate(operand) {
                        values.push(value);
                    }
                }
                if values.len() < operands.len() {
                    return None;
                }
                (function.span, apply(&function.value, &values))
            }
        };
        match result {
            Ok(value) => Some(value),
            Err(message) => self.refuse(span, &message),
        }
    }
}

/// An operator or a function.
fn apply(function: &str, operands: &[Value]) -> Result<Value, String> {
    let (a, b) = match (function, operands) {
        ("magnitude" | "direction", [only]) if only.character == Scalar => {
            return Err(format!("`{function}` needs a vector, and this is a scalar"));
        }
        ("magnitude", [only]) => {
            return Value { crossed: only.crossed, ..Value::default() }.with(only, 12);
        }
        ("direction", [_]) => return Ok(Value::of(Dimension::default(), Vector)),
        ("*" | "/" | "dot" | "cross" | "outer", [a, b]) => (a, b),
        ("magnitude" | "direction", _) => return Err(format!("`{function}` takes one quantity")),
        ("dot" | "cross" | "outer", _) => return Err(format!("`{function}` takes two quantities")),
        _ => {
            let known = ["dot", "cross", "outer", "magnitude", "direction"];
            return Err(unknown("function", function, &known));
        }
    };
    let character = match (function, a.character, b.character) {
        ("*" | "/", other, Scalar) | ("*", Scalar, other) => other,
        ("*", ..) => return Err("`*` needs a scalar on one side: write `dot(a, b)`, `cross(a, b)` or `outer(a, b)`".into()),
        ("/", ..) => return Err("`/` needs a scalar divisor: divide by `magnitude(b)`, or write `dot(a, b)` or `cross(a, b)`".into()),
        ("dot", Vector, Vector) => Scalar,
        ("dot", Tensor, Vector) | ("dot", Vector, Tensor) | ("cross", Vector, Vector) => Vector,
        ("dot", Tensor, Tensor) | ("outer", Vector, Vector) => Tensor,
        (_, a, b) => return Err(format!("there is no `{function}` of a {} and a {}; a scalar multiplies with `*`", a.word(), b.word())),
    };
    let result = Value { character, crossed: function == "cross", ..Value::default() };
    result.with(a, 12)?.with(b, if function == "/" { -12 } else { 12 })
}
