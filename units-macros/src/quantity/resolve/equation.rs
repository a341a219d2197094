//! The dimension, the character and the kinds of an equation.

use super::{Resolver, dimension_string};
use crate::errors::unknown;
use crate::exponent::{Exponent, PAST_LIMIT};
use crate::quantity::dimension::Dimension;
use crate::quantity::model::Character::{self, Scalar, Tensor, Vector};
use crate::quantity::model::{Id, Nature, System};
use crate::quantity::parse::Expr;
use proc_macro2::Ident;

const FUNCTIONS: [&str; 5] = ["dot", "cross", "outer", "magnitude", "direction"];

/// What an expression is.
#[derive(Default)]
pub struct Value {
    dimension: Dimension,
    character: Character,
    /// The kinds in the numerator.
    numerator: Vec<Id>,
    denominator: Vec<Id>,
    is_cross_product: bool,
}

type Outcome = Result<Value, String>;

/// The names in an expression, in order.
pub fn names(expr: &Expr) -> Vec<&Ident> {
    let operands: &[Expr] = match expr {
        Expr::Name(name) => return vec![name],
        Expr::Raised { base, .. } => return names(base),
        Expr::Times { operands, .. } | Expr::Over { operands, .. } => &operands[..],
        Expr::Call { arguments, .. } => arguments,
        Expr::One | Expr::DimensionString(_) | Expr::Exponents { .. } => &[],
    };
    operands.iter().flat_map(names).collect()
}

impl Resolver<'_> {
    pub(super) fn evaluate(&mut self, expr: &Expr) -> Option<Value> {
        let bases = &self.system.bases;
        let (span, outcome) = match expr {
            Expr::One => return Some(Value::default()),
            Expr::Name(name) if name == "direction" => return Some(Value::direction()),
            Expr::Name(name) => {
                let id = self.find(name)?;
                return Some(Value::of(self.system.nature(id)));
            }
            Expr::DimensionString(_) | Expr::Exponents { .. } if self.table.lacks_base => {
                return None;
            }
            Expr::DimensionString(text) => {
                let symbols = Vec::from_iter(bases.iter().map(|base| base.symbol.value.as_str()));
                (text.span, dimension_string::read(&text.value, &symbols).map(Value::scalar))
            }
            Expr::Exponents { exponents, span } => (*span, from_exponents(exponents, bases.len())),
            Expr::Raised { base, power, span } => (*span, raised(&self.evaluate(base)?, *power)),
            Expr::Times { operands, span } => {
                let values = self.evaluate_all(&operands[..])?;
                (*span, times(&values[0], &values[1]))
            }
            Expr::Over { operands, span } => {
                let values = self.evaluate_all(&operands[..])?;
                (*span, over(&values[0], &values[1]))
            }
            Expr::Call { function, arguments } => {
                (function.span(), call(&function.to_string(), &self.evaluate_all(arguments)?))
            }
        };
        outcome.map_or_else(|message| self.refuse(span, message), Some)
    }

    /// Goes on after a mistake, so that those of all operands are reported.
    fn evaluate_all(&mut self, operands: &[Expr]) -> Option<Vec<Value>> {
        let values: Vec<Value> = operands.iter().filter_map(|expr| self.evaluate(expr)).collect();
        (values.len() == operands.len()).then_some(values)
    }
}

fn from_exponents(exponents: &[Exponent], bases: usize) -> Outcome {
    if exponents.len() > bases {
        return Err(format!("there are {} powers here, and only {bases} bases", exponents.len()));
    }
    Ok(Value::scalar(Dimension::new(exponents.to_vec())))
}

fn raised(base: &Value, power: Exponent) -> Outcome {
    if base.character != Scalar {
        return Err("only a scalar has powers: write `dot(a, a)`, or take the `magnitude`".into());
    }
    Value::default().times_power(base, power)
}

fn times(left: &Value, right: &Value) -> Outcome {
    let ((character, Scalar) | (Scalar, character)) = (left.character, right.character) else {
        let cure = "write `dot(a, b)`, `cross(a, b)` or `outer(a, b)`";
        return Err(format!("`*` needs a scalar on one side: {cure}"));
    };
    product(character, left, right, Exponent::ONE)
}

fn over(left: &Value, right: &Value) -> Outcome {
    if right.character != Scalar {
        let cure = "divide by `magnitude(b)`, or write `dot(a, b)` or `cross(a, b)`";
        return Err(format!("`/` needs a scalar divisor: {cure}"));
    }
    product(left.character, left, right, -Exponent::ONE)
}

fn call(function: &str, arguments: &[Value]) -> Outcome {
    match (function, arguments) {
        ("magnitude" | "direction", [Value { character: Scalar, .. }]) => {
            Err(format!("`{function}` needs a vector, and this is a scalar"))
        }
        ("magnitude", [vector]) => {
            Value { is_cross_product: vector.is_cross_product, ..Value::default() }
                .times_power(vector, Exponent::ONE)
        }
        ("direction", [_]) => Ok(Value::direction()),
        ("magnitude" | "direction", _) => Err(format!("`{function}` takes one quantity")),
        ("dot" | "cross" | "outer", [left, right]) => vector_product(function, left, right),
        ("dot" | "cross" | "outer", _) => Err(format!("`{function}` takes two quantities")),
        _ => Err(unknown("function", function, &FUNCTIONS)),
    }
}

fn vector_product(function: &str, left: &Value, right: &Value) -> Outcome {
    let character = match (function, left.character, right.character) {
        ("dot", Vector, Vector) => Scalar,
        ("dot", Tensor, Vector) | ("dot", Vector, Tensor) | ("cross", Vector, Vector) => Vector,
        ("dot", Tensor, Tensor) | ("outer", Vector, Vector) => Tensor,
        (_, left, right) => {
            let operands = format!("a {} and a {}", left.word(), right.word());
            return Err(format!(
                "there is no `{function}` of {operands}; a scalar multiplies with `*`"
            ));
        }
    };
    let value = product(character, left, right, Exponent::ONE)?;
    Ok(Value { is_cross_product: function == "cross", ..value })
}

/// `left × right^power`
fn product(character: Character, left: &Value, right: &Value, power: Exponent) -> Outcome {
    let one = Value { character, ..Value::default() };
    one.times_power(left, Exponent::ONE)?.times_power(right, power)
}

impl Value {
    fn of(nature: &Nature) -> Self {
        let numerator = Vec::from_iter(nature.kind);
        Self { character: nature.character, numerator, ..Self::scalar(nature.dimension.clone()) }
    }

    fn scalar(dimension: Dimension) -> Self {
        Self { dimension, ..Self::default() }
    }

    fn direction() -> Self {
        Self { character: Vector, ..Self::default() }
    }

    fn times_power(mut self, other: &Self, power: Exponent) -> Outcome {
        self.dimension = self.dimension.times_power(&other.dimension, power).ok_or(PAST_LIMIT)?;
        let mut sides = [&other.numerator, &other.denominator];
        if power.is_negative() {
            sides.reverse();
        }
        self.numerator.extend(sides[0]);
        self.denominator.extend(sides[1]);
        Ok(self)
    }

    /// The next quantity of `system`, if this is its equation. It is a member of a family in the
    /// numerator that has its dimension, or else a new member of those families, or else plain.
    pub fn into_nature(self, system: &System) -> Nature {
        let Self { dimension, character, mut numerator, denominator, is_cross_product } = self;
        for cancelled in denominator {
            if let Some(place) = numerator.iter().position(|&kind| kind == cancelled) {
                numerator.remove(place);
            }
        }
        let plain = Nature { dimension, character, is_cross_product, ..Nature::default() };
        let mut relatives = numerator.iter().flat_map(|&kind| system.family(kind));
        let relative = relatives.find(|&id| system.nature(id).dimension == plain.dimension);
        // A ratio is a plain number.
        if relative.is_some() || plain.dimension.is_dimensionless() {
            return Nature { kind: relative, ..plain };
        }
        // Another system's families are closed.
        let roots = numerator.iter().flat_map(|&kind| &system.nature(kind).roots);
        let roots: Vec<Id> = roots.copied().filter(|&root| root >= system.first_own).collect();
        let kind = (!roots.is_empty()).then_some(system.quantities.len());
        Nature { kind, roots, ..plain }
    }
}
