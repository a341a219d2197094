//! What a field can hold, and the const that names one.

use crate::engine::character::{Character, Vector};
use crate::engine::kind::Kind;
use crate::engine::origin::Anchor;
use crate::engine::value::{Shape, Value};
use crate::exact::fault::Fault;
use crate::number::components::Components;
use crate::number::float::Float;
use crate::point::Point;
use crate::quantity::Quantity;
use crate::quantity::vector::axes::HasAxis;
use core::fmt::{self, Debug};
use core::marker::PhantomData;

/// What a field of a state can hold: a scalar or a vector of floats, as a quantity or a point.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a state",
    label = "not a quantity, a vector or a point of floats",
    note = "a plain number is a `Ratio`; anything else belongs in a struct around the state"
)]
pub trait FieldValue: Copy + Debug + PartialEq + 'static {
    /// The float of its components.
    type Number: Float;
    /// The first parameter of the quantity that lies between two of these.
    type Character: Character;
    /// The second parameter of that quantity.
    type Value: Value<Self::Character, Component = Self::Number>;

    #[doc(hidden)]
    const __SHAPE: Shape = <Self::Value as Value<Self::Character>>::__SHAPE;
    #[doc(hidden)]
    const __WIDTH: usize = if let Shape::Row(length) = Self::__SHAPE { length } else { 1 };
    #[doc(hidden)]
    fn __into_value(self) -> Self::Value;
    #[doc(hidden)]
    fn __from_value(value: Self::Value) -> Self;
}

/// The characters whose components lie in one row.
pub trait Flat: Character {}

impl<K: Kind> Flat for K {}
impl<K: Kind> Flat for Vector<K> {}

macro_rules! field_values {
    ($($type:ident<$first:ident: $bound:path> differs by $character:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$first: $bound, V> FieldValue for $type<$first, V>
        where
            V: Value<$character, Component: Float> + Copy + PartialEq + 'static,
            Self: Debug,
        {
            type Number = V::Component;
            type Character = $character;
            type Value = V;

            #[inline(always)]
            fn __into_value(self) -> V {
                self.value
            }

            #[inline(always)]
            fn __from_value(value: V) -> Self {
                Self::raw(value)
            }
        }
    )*};
}

field_values! {
    Quantity<K: Flat> differs by K;
    Point<O: Anchor> differs by O::Difference;
}

/// The kind of the components of a field that holds a `V`.
pub type KindOf<V> = <<V as FieldValue>::Character as Character>::Scalar;

/// The quantity with the shape of `V` and the kind `K`.
pub type WithKind<V, K> =
    Quantity<<<V as FieldValue>::Character as Character>::With<K>, <V as FieldValue>::Value>;

/// The quantity that lies between two `V`s.
pub type Difference<V> = Quantity<<V as FieldValue>::Character, <V as FieldValue>::Value>;

/// The value whose components, row by row, are `component(0)`, `component(1)` and so on.
#[inline(always)]
pub fn gather<K, V: Value<K>>(component: impl Fn(usize) -> V::Component) -> V {
    let mut count = 0;
    V::__build(|| {
        count += 1;
        component(count - 1)
    })
}

/// Passes on each component of `value`, row by row, with its index.
#[inline(always)]
pub fn scatter<K, V: Value<K, Component: Copy>>(
    value: V,
    mut put: impl FnMut(usize, V::Component),
) {
    let mut index = 0;
    value.__each_pair(&value, |&component, _| {
        put(index, component);
        index += 1;
    });
}

/// Names the field of `S` that holds a `V`, as a row or a column of a matrix.
///
/// [`state!`](crate::state!) makes one for each field, as a const with the field's name:
/// `Track::range`, or `Rate::<Track>::range`.
pub struct Field<S, V> {
    /// The index of its first number.
    pub(super) start: usize,
    types: PhantomData<fn() -> (S, V)>,
}

impl<S, V> Field<S, V> {
    #[doc(hidden)]
    #[inline(always)]
    pub const fn __starting_at(start: usize) -> Self {
        Self { start, types: PhantomData }
    }
}

struct ComponentCheck<const INDEX: usize, const LENGTH: usize>;

impl<const INDEX: usize, const LENGTH: usize> ComponentCheck<INDEX, LENGTH> {
    const FAULT: Fault =
        Fault::unless(INDEX < LENGTH, &["this index is past the last component of the field"]);
    const OK: () = Self::FAULT.report();
}

macro_rules! axes {
    ($($method:ident $axis:literal $index:literal $ordinal:literal,)*) => {$(
        #[doc = concat!("The ", $ordinal, " component, as a scalar field.")]
        #[inline(always)]
        #[must_use]
        pub const fn $method(self) -> Field<S, Quantity<K, T>>
        where
            [T; N]: HasAxis<$axis>,
        {
            self.at::<$index>()
        }
    )*};
}

/// The components of a vector.
impl<S, V, K, T, const N: usize> Field<S, V>
where
    V: FieldValue<Character = Vector<K>, Value: Components<Array = [T; N]>>,
{
    axes! {
        x 'x' 0 "first",
        y 'y' 1 "second",
        z 'z' 2 "third",
    }

    /// The component at `INDEX`, as a scalar field. One past the end stops `cargo build`.
    #[inline(always)]
    #[must_use]
    pub const fn at<const INDEX: usize>(self) -> Field<S, Quantity<K, T>> {
        let () = ComponentCheck::<INDEX, N>::OK;
        Field::__starting_at(self.start + INDEX)
    }
}

impl<S, V> Clone for Field<S, V> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, V> Copy for Field<S, V> {}

impl<S, V> Debug for Field<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Field").field("start", &self.start).finish()
    }
}
